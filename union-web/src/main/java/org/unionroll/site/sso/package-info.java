/**
 * Arriving from the university, and setting single sign-on up. A door, above layer 7.
 *
 * <p>Owns no table. Start at {@link SsoLogin}.
 */
package org.unionroll.site.sso;
