package org.unionroll.upload;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unionroll.feed.Headings;
import org.unionroll.feed.RawRecord;
import org.unionroll.feed.RawValue;
import org.unionroll.feed.RecordShape;
import org.unionroll.sheet.SheetRow;
import org.unionroll.text.Text;

/** A file's own columns, which turn its rows into records. */
public final class Header {
  /** What an error report adds. They are passed over when the report comes back. */
  public static final List<String> REPORT_COLUMNS = List.of("error_line", "errors");

  /** As an id, "#N/A" would make one student of every row that has it. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(?:N/A|NAME\\?|(?:REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC)!|#{3,})");

  private final List<String> headings;
  private final List<String> names;
  private final ColumnNames known;
  private final int[] reportColumns;

  public Header(RecordShape shape, List<String> cells) {
    known = new ColumnNames(shape);
    reportColumns =
        IntStream.range(0, cells.size())
            .filter(column -> REPORT_COLUMNS.contains(Headings.nameOf(cells.get(column))))
            .toArray();
    headings = ownCells(cells);
    names = headings.stream().map(Headings::nameOf).toList();
  }

  /** As they were written. */
  List<String> headings() {
    return headings;
  }

  List<String> names() {
    return names;
  }

  boolean isField(int column) {
    return known.includes(names.get(column));
  }

  /** The row without a report's two columns. */
  List<String> ownCells(List<String> cells) {
    if (reportColumns.length == 0) {
      return cells;
    }
    var own = new ArrayList<>(cells);
    for (int i = reportColumns.length - 1; i >= 0; i--) {
      if (reportColumns[i] < own.size()) {
        own.remove(reportColumns[i]);
      }
    }
    return own;
  }

  /** Takes a row's own cells. Those missing at its end are blank. */
  public RawRecord recordOf(SheetRow row) {
    List<String> cells = row.cells();
    var values = new HashMap<String, RawValue>();
    for (int column = 0; column < names.size(); column++) {
      if (isField(column)) {
        values.put(names.get(column), valueOf(column < cells.size() ? cells.get(column) : ""));
      }
    }
    String fault =
        cells.size() > names.size()
            ? "the row has more filled cells than the header has columns; a value that holds a separator needs quotes around it"
            : null;
    return new RawRecord(row.line(), values, cells, fault);
  }

  private static RawValue valueOf(String cell) {
    return cell.indexOf('#') >= 0 && SPREADSHEET_ERROR.matcher(Text.clean(cell)).matches()
        ? new RawValue.Unreadable("is a spreadsheet's error, such as #N/A, and not a value")
        : new RawValue.Plain(cell);
  }
}
