/**
 * The operator's pages. A door, above layer 7.
 *
 * <p>Owns no table. Start at {@link UnionsPage}.
 */
package org.unionroll.site.platform;
