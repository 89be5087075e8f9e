package org.unionroll.upload;

import java.util.List;
import org.unionroll.feed.Import;
import org.unionroll.sheet.SheetRow;

/**
 * A file that now waits for its run, and what was detected in it.
 *
 * @param format such as "UTF-8 text, separated by commas"
 * @param headerLine more than 1 if title rows were passed over
 * @param firstRows up to five, each as wide as it was filled
 */
public record Received(
    Import upload, String format, int headerLine, List<String> header, List<SheetRow> firstRows) {}
