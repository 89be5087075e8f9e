package org.unionroll.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.unionroll.text.Text;

/** An .xlsx workbook whose columns are text, so that leading zeros survive being edited. */
final class WorkbookWriter implements SheetWriter {
  private static final String TEXT_FORMAT = "@";
  private static final int MAX_CELL = 32_767;
  private static final int ROWS_HELD = 500;
  private static final int COLUMN_WIDTH = 22;

  private final Workbook workbook;
  private final Worksheet sheet;
  private int written;
  private int flushed;
  private int charactersHeld;
  private int width;

  WorkbookWriter(OutputStream out, int columns) {
    workbook = new Workbook(out, "UnionRoll", null);
    sheet = workbook.newWorksheet("Records");
    sheet.freezePane(0, 1);
    width = columns;
    for (int column = 0; column < columns; column++) {
      sheet.width(column, COLUMN_WIDTH);
      sheet.style(column).format(TEXT_FORMAT).set();
    }
  }

  @Override
  public void write(List<String> cells) throws IOException {
    for (int column = 0; column < cells.size(); column++) {
      String text = FormulaGuard.addIfAmbiguous(cells.get(column));
      if (!text.isEmpty()) {
        sheet.inlineString(written, column, CellEscapes.encode(Text.excerpt(text, MAX_CELL)));
      }
    }
    width = Math.max(width, cells.size());
    if (written++ == 0) {
      sheet.range(0, 0, 0, width - 1).style().bold().set();
    }
    charactersHeld += cells.stream().mapToInt(String::length).sum() + cells.size();
    if (written - flushed == ROWS_HELD || charactersHeld > FileLimits.MAX_ROW_SIZE) {
      flush();
    }
  }

  @Override
  public void close() throws IOException {
    flush();
    workbook.finish();
  }

  private void flush() throws IOException {
    if (written > flushed) {
      sheet.range(flushed, 0, written - 1, width - 1).style().format(TEXT_FORMAT).set();
      sheet.flush();
      flushed = written;
      charactersHeld = 0;
    }
  }
}
