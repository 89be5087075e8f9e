/**
 * What every package shares: a refusal that the sender may be told, and the mark of an internal
 * class. Layer 1.
 *
 * <p>Owns no table. Start at {@link Refusal}.
 */
package org.unionroll;
