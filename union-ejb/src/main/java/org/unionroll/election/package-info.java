/**
 * Elections, their posts and frozen rolls. Layer 6.
 *
 * <p>Owns {@code election}, {@code post}, {@code roll_entry} and {@code roll_amendment}. Start at
 * {@link Elections}.
 */
package org.unionroll.election;
