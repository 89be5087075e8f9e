/**
 * Rolls, members and demographics, as files to download. Files, above layer 7.
 *
 * <p>Owns no table. Start at {@link RollExport}.
 */
package org.unionroll.export;
