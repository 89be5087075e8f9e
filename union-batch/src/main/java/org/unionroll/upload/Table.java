package org.unionroll.upload;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.unionroll.Refusal;
import org.unionroll.feed.Field;
import org.unionroll.feed.Headings;
import org.unionroll.feed.RawRecord;
import org.unionroll.feed.Reading;
import org.unionroll.feed.ReadingContext;
import org.unionroll.feed.RecordKind;
import org.unionroll.feed.RecordShape;
import org.unionroll.feed.RemovalCount;
import org.unionroll.sheet.FileLimits;
import org.unionroll.sheet.Sheet;
import org.unionroll.sheet.SheetRow;

/** The header and the data rows of an uploaded file. */
public final class Table {
  private static final int ROWS_SEARCHED = 50;
  private static final int WEIGHT_SEARCHED = 2 * FileLimits.MAX_ROW_SIZE;

  private final Sheet sheet;
  private final ColumnNames names;
  private final SheetRow headerRow;
  private final Header header;
  private final int headerScore;

  private Table(Sheet sheet, RecordShape shape, SheetRow headerRow) {
    this.sheet = sheet;
    this.names = new ColumnNames(shape);
    this.headerRow = headerRow;
    this.header = new Header(shape, headerRow.cells());
    this.headerScore = names.score(headerRow.cells());
  }

  /** Finds the header below any title rows. It may turn out to be another kind's. */
  static Table open(
      Path file, RecordKind kind, Function<RecordKind, RecordShape> shapes, ReadingContext context)
      throws IOException {
    List<ColumnNames> kinds =
        Arrays.stream(RecordKind.values()).map(shapes).map(ColumnNames::new).toList();
    ToIntFunction<List<String>> score =
        cells -> kinds.stream().mapToInt(names -> names.score(cells)).max().orElse(0);
    Sheet sheet = Sheet.open(file, score);
    var top = new ArrayList<SheetRow>();
    sheet.read(
        row ->
            top.add(row)
                && top.size() < ROWS_SEARCHED
                && top.stream().mapToInt(SheetRow::weight).sum() < WEIGHT_SEARCHED);
    if (top.isEmpty()) {
      throw FileLimits.refusal("The file is empty: it has no header and no data rows");
    }
    SheetRow best =
        Collections.max(top, Comparator.comparingInt(row -> score.applyAsInt(row.cells())));
    int bestScore = score.applyAsInt(best.cells());
    RecordShape shape = shapes.apply(kind);
    if (bestScore < ColumnNames.MIN_SCORE) {
      throw FileLimits.refusal(
          "No header was found. The file needs a row that names its columns, with commas, semicolons, tabs or pipes between them. These required columns are missing: "
              + String.join(
                  ", ",
                  shape.fileFields().stream().filter(Field::isRequired).map(Field::name).toList()));
    }
    var table = new Table(sheet, shape, best);
    if (table.headerScore < bestScore) {
      RecordKind other =
          Collections.max(
              List.of(RecordKind.values()),
              Comparator.comparingInt(
                  any -> new ColumnNames(shapes.apply(any)).score(best.cells())));
      throw FileLimits.refusal(
          "The header is that of a %s file, but it was sent as %s"
              .formatted(other.key(), kind.key()));
    }
    top.subList(0, top.indexOf(best)).forEach(title -> table.refuseIfData(title, shape, context));
    return table;
  }

  Sheet sheet() {
    return sheet;
  }

  Header header() {
    return header;
  }

  /** Known once it has been read. */
  RemovalCount.Ending ending() {
    OptionalInt cells = sheet.cellsInOpenLastLine();
    if (cells.isEmpty()) {
      return RemovalCount.Ending.WHOLE;
    }
    return cells.getAsInt() < headerRow.cells().size()
        ? RemovalCount.Ending.CUT
        : RemovalCount.Ending.OPEN;
  }

  int headerLine() {
    return headerRow.line();
  }

  /** Gives the reader each data row's own cells. */
  void read(Consumer<SheetRow> reader) throws IOException {
    sheet.read(
        row -> {
          if (row.line() > headerRow.line() && !isHeaderAgain(row)) {
            SheetRow.trimmed(row.line(), header.ownCells(row.cells())).ifPresent(reader);
          }
          return true;
        });
  }

  /** Files get joined end to end. Under a different header, values would land in wrong fields. */
  private boolean isHeaderAgain(SheetRow row) {
    if (names.score(row.cells()) < Math.min(3, headerScore)) {
      return false;
    }
    List<String> again = header.ownCells(row.cells()).stream().map(Headings::nameOf).toList();
    if (!again.equals(header.names())) {
      throw twoTables(row);
    }
    return true;
  }

  /** Passing over a record as if it were a title would lose a student in silence. */
  private void refuseIfData(SheetRow row, RecordShape shape, ReadingContext context) {
    RawRecord record = header.recordOf(new SheetRow(row.line(), header.ownCells(row.cells())));
    boolean hasRecordType =
        shape.fileFields().stream()
            .filter(
                field -> field.name().equals("record_type") && record.text(field.name()) != null)
            .anyMatch(
                field ->
                    field.read(requireNonNull(record.values().get(field.name())), context)
                        instanceof Reading.Value);
    if (hasRecordType || shape.check(record, context).isEmpty()) {
      throw FileLimits.refusal(
          "Line %d is a record, but the header is below it, on line %d. Move the header to the top"
              .formatted(row.line(), headerLine()));
    }
    if (names.score(row.cells()) >= Math.min(3, headerScore)) {
      throw twoTables(row);
    }
  }

  private Refusal twoTables(SheetRow row) {
    return FileLimits.refusal(
        "Lines %d and %d are two different headers. Send each table as a file of its own"
            .formatted(headerLine(), row.line()));
  }
}
