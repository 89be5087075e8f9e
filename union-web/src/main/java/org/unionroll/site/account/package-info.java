/**
 * Signing in, registering, and a person's own details. A door, above layer 7.
 *
 * <p>Owns no table. Start at {@link MePage}.
 */
package org.unionroll.site.account;
