package org.unionroll.sheet;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xml.sax.Attributes;

/** A sheet's cells that are merged downwards. Their value is saved in the top one alone. */
final class MergedCells extends PartReader {
  private static final Pattern RANGE =
      Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");

  /** The last line of each range, by its first line and column. */
  private final Map<Long, Integer> ends = new HashMap<>();

  /** They come after the cells, so finding them takes a reading of its own. */
  static MergedCells of(WorkbookPackage zip, String sheet) {
    var merged = new MergedCells();
    zip.readSheet(sheet, merged);
    return merged;
  }

  /** Zero unless a range starts at this cell. */
  int lastLineOf(int line, int column) {
    return ends.isEmpty() ? 0 : ends.getOrDefault(placeOf(line, column), 0);
  }

  @Override
  void opened(String element, Attributes attributes) {
    takeText();
    if (!element.equals("mergeCell")) {
      return;
    }
    Matcher range = RANGE.matcher(requireNonNullElse(attributes.getValue("ref"), ""));
    if (range.matches() && !range.group(2).equals(range.group(3))) {
      if (ends.size() == FileLimits.MAX_ROWS) {
        throw FileLimits.past("500,000 merged cells");
      }
      ends.put(
          placeOf(Integer.parseInt(range.group(2)), WorkbookRows.columnOf(range.group(1))),
          Integer.valueOf(range.group(3)));
    }
  }

  private static long placeOf(int line, int column) {
    return ((long) line << 20) + column;
  }
}
