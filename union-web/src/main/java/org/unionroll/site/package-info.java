/**
 * What every page shares: addresses and their audiences, the visitor, feedback, and stale forms. A
 * door, above layer 7.
 *
 * <p>Owns no table. Start at {@link Place}.
 */
package org.unionroll.site;
