/**
 * Demographics, rounded so that nobody can be picked out. Layer 6.
 *
 * <p>Owns no table. Start at {@link Demographics}.
 */
package org.unionroll.analytics;
