/**
 * The pages of user groups, clubs and memberships. A door, above layer 7.
 *
 * <p>Owns no table. Start at {@link GroupPage}.
 */
package org.unionroll.site.groups;
