/**
 * Unions, the domains that lead to them, and the lock on which their changes take turns. Layer 1.
 *
 * <p>Owns {@code students_union}, {@code union_domain} and {@code register_lock}. Start at {@link
 * Unions}.
 */
package org.unionroll.tenant;
