/**
 * A union's limit on removals, its retention period, and how long logs are kept. Layer 5.
 *
 * <p>Owns {@code safeguards}. Start at {@link Safeguards}.
 */
package org.unionroll.safeguard;
