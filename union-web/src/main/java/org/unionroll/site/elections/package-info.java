/**
 * The pages of elections, posts and rolls. A door, above layer 7.
 *
 * <p>Owns no table. Start at {@link ElectionPage}.
 */
package org.unionroll.site.elections;
