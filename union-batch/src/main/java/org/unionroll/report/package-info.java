/**
 * Error reports and templates, as files to download. Files, above layer 7.
 *
 * <p>Owns no table. Start at {@link ErrorReports}.
 */
package org.unionroll.report;
