package org.unionroll.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The first sheet of an .xlsx workbook. It is read with the JDK's parser because fastexcel's reader
 * keeps every text and shared formula on the heap, and makes room for any column that a cell names.
 */
final class WorkbookSheet implements Sheet {
  private final Path file;
  private final Set<String> notices = new LinkedHashSet<>();

  WorkbookSheet(Path file) {
    this.file = file;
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
    try (WorkbookPackage zip = WorkbookPackage.open(file);
        var texts = new ScratchBytes();
        var ends = new ScratchBytes()) {
      WorkbookContents contents = WorkbookContents.of(zip);
      var formats = new NumberFormats();
      if (zip.has(contents.styles())) {
        zip.read(contents.styles(), formats);
      }
      var strings = new SharedStrings(zip, contents.strings(), texts, ends);
      var rows = new WorkbookRows(new CellText(strings, formats, contents.from1904()), reader);
      zip.readSheet(contents.sheet(), rows);
      if (contents.sheetsShown() > 1) {
        notices.add(
            "The workbook has " + contents.sheetsShown() + " sheets, and only the first was read");
      }
      if (rows.hasReadHiddenRows()) {
        notices.add("Rows that are hidden or filtered out in the workbook were read too");
      }
    }
  }
}
