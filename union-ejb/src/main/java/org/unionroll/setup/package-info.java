/**
 * Starting a server, and applying the set-up file. Layer 7.
 *
 * <p>Owns no table. Start at {@link Start}.
 */
package org.unionroll.setup;
