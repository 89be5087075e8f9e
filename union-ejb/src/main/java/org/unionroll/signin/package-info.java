/**
 * Signing in to the pages, and whom a session stands for. Layer 4.
 *
 * <p>Owns {@code shared_sign_in}. Start at {@link SignIns}.
 */
package org.unionroll.signin;
