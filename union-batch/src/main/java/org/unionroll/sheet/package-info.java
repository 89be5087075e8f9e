/**
 * Reading and writing CSV files and workbooks, as people really save them. Files, above layer 7.
 *
 * <p>Owns no table. Start at {@link Sheet}.
 */
package org.unionroll.sheet;
