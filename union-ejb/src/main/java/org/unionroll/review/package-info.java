/**
 * Students who may be entered twice, and records that clashed, for a person to look at. Layer 5.
 *
 * <p>Owns no table. Start at {@link Review}.
 */
package org.unionroll.review;
