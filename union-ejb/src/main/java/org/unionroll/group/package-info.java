/**
 * User groups, and clubs and societies with their memberships and joins. Layer 6.
 *
 * <p>Owns {@code user_group}, {@code user_group_member}, {@code club}, {@code membership_type} and
 * {@code membership}. Start at {@link Memberships}.
 */
package org.unionroll.group;
