/**
 * Tidying, comparing and parsing text, dates, e-mail addresses and JSON. Layer 1.
 *
 * <p>Owns no table. Start at {@link Text}.
 */
package org.unionroll.text;
