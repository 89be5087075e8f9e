/**
 * A union's single sign-on settings, and what its university asserts about a person. Layer 2.
 *
 * <p>Owns {@code sso_settings}. Start at {@link SingleSignOn}.
 */
package org.unionroll.sso;
