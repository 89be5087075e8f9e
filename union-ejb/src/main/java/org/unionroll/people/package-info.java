/**
 * An account's life: registering, invitations, passwords, its link to a student, and what the feed
 * does to it. Layer 4.
 *
 * <p>Owns {@code password_link} and {@code sso_claim}. Start at {@link People}.
 */
package org.unionroll.people;
