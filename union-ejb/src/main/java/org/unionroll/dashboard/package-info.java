/**
 * The overview of a union's register and feed. Layer 5.
 *
 * <p>Owns no table. Start at {@link Dashboard}.
 */
package org.unionroll.dashboard;
