package org.unionroll.upload;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unionroll.feed.Columns;
import org.unionroll.feed.Headings;
import org.unionroll.feed.RawRecord;
import org.unionroll.feed.RecordShape;
import org.unionroll.sheet.SheetRow;

/** A file's header row, less the columns that an error report adds. */
public final class Header {
  /** What an error report adds. They are passed over when the report comes back. */
  public static final List<String> REPORT_COLUMNS = List.of("error_line", "errors");

  private final List<String> headings;
  private final Columns columns;
  private final RecordShape shape;
  private final int[] reportColumns;

  public Header(RecordShape shape, List<String> cells) {
    reportColumns =
        IntStream.range(0, cells.size())
            .filter(column -> REPORT_COLUMNS.contains(Headings.nameOf(cells.get(column))))
            .toArray();
    headings = ownCells(cells);
    columns = new Columns(shape, headings);
    this.shape = shape;
  }

  /** As they were written. */
  List<String> headings() {
    return headings;
  }

  List<String> names() {
    return columns.names();
  }

  boolean isField(int column) {
    return columns.isField(column);
  }

  /** Either column will do, because people delete the one that is in their way. */
  boolean isOfErrorReport() {
    return reportColumns.length > 0;
  }

  /** Whether a whole row has something in each column that a record of its type needs. */
  boolean isRecord(SheetRow row) {
    RawRecord record = recordOf(new SheetRow(row.line(), ownCells(row.cells())));
    Set<String> filled =
        names().stream().filter(name -> record.text(name) != null).collect(Collectors.toSet());
    return shape.missingColumns(filled, record).isEmpty();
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
    return columns.recordOf(row.line(), row.cells());
  }
}
