package org.unionroll.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The first sheet of an .xlsx workbook. */
final class WorkbookSheet implements Sheet {
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, false);

  private final Path file;
  private final Set<String> notices = new LinkedHashSet<>();

  private WorkbookSheet(Path file) {
    this.file = file;
  }

  static Sheet open(Path file) throws IOException {
    WorkbookPackage.check(file);
    return new WorkbookSheet(file);
  }

  @Override
  public String description() {
    return "An Excel workbook";
  }

  @Override
  public List<String> notices() {
    return List.copyOf(notices);
  }

  @Override
  public void read(Predicate<SheetRow> reader) throws IOException {
    try (ReadableWorkbook workbook =
            parsed(() -> new ReadableWorkbook(file.toFile(), WITH_FORMATS));
        Stream<Row> stream = parsed(() -> firstSheetOf(workbook))) {
      var text = new CellText(workbook.isDate1904());
      Iterator<Row> rows = stream.iterator();
      while (parsed(rows::hasNext)) {
        if (!parsed(() -> rowOf(rows.next(), text)).map(reader::test).orElse(true)) {
          return;
        }
      }
    }
  }

  /** A hidden sheet is not what its sender takes for the first. */
  private Stream<Row> firstSheetOf(ReadableWorkbook workbook) throws IOException {
    var shown =
        workbook
            .getSheets()
            .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
            .toList();
    if (shown.size() > 1) {
      notices.add("The workbook has " + shown.size() + " sheets, and only the first was read");
    }
    return shown.get(0).openStream();
  }

  private Optional<SheetRow> rowOf(Row row, CellText text) {
    Optional<SheetRow> filled = SheetRow.of(row.getRowNum(), row.stream().map(text::of).toList());
    if (filled.isPresent() && row.isHidden()) {
      notices.add("Rows that are hidden or filtered out in the workbook were read too");
    }
    return filled;
  }

  /** The library throws all sorts at a damaged file, and its messages can quote cells. */
  private static <T> T parsed(Callable<T> step) {
    try {
      return step.call();
    } catch (Exception e) {
      throw WorkbookPackage.damaged();
    }
  }
}
