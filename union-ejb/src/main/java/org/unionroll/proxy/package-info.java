/**
 * The command that writes Apache's and Shibboleth's configuration. Layer 7.
 *
 * <p>Owns no table. Start at {@link ProxyCommand}.
 */
package org.unionroll.proxy;
