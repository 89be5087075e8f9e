/**
 * Rules: reading them, and what each means for one student and for a whole register. Layer 6.
 *
 * <p>Owns no table. Start at {@link Criterion}.
 */
package org.unionroll.eligibility;
