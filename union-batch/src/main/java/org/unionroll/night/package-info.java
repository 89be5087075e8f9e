/**
 * Running files with Jakarta Batch, previewing them, and the nightly retention run. Files, above
 * layer 7.
 *
 * <p>Owns no table. Start at {@link FileRuns}.
 */
package org.unionroll.night;
