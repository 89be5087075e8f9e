package org.unionroll.upload;

import java.util.ArrayList;
import java.util.Collections;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.unionroll.feed.Columns;
import org.unionroll.sheet.SheetRow;

/**
 * Marks the rows of a text file whose cells have slipped, because a separator or a line break in a
 * value had no quotes. Each row is held back until the next has been seen.
 */
final class ShiftedRows {
  private final Header header;
  private final int headerWidth;
  private final boolean mostRowsFit;
  private final Consumer<SheetRow> reader;
  private @Nullable SheetRow held;

  /**
   * @param mostRowsFit whether an empty cell too many means anything: some tools end each row so
   * @param reader is given each row's own cells
   */
  ShiftedRows(Header header, int headerWidth, boolean mostRowsFit, Consumer<SheetRow> reader) {
    this.header = header;
    this.headerWidth = headerWidth;
    this.mostRowsFit = mostRowsFit;
    this.reader = reader;
  }

  void take(SheetRow row) {
    SheetRow first = held;
    if (first != null && areOneRow(first, row)) {
      held = null;
      pass(first, Columns.BROKEN_LINE);
      pass(row, Columns.BROKEN_LINE);
    } else {
      finish();
      held = row;
    }
  }

  void finish() {
    if (held != null) {
      pass(held, mostRowsFit && held.width() > headerWidth ? Columns.EXTRA_CELL : null);
      held = null;
    }
  }

  /** Two whole records that both leave out their last cells can add up to one row by chance. */
  private boolean areOneRow(SheetRow first, SheetRow second) {
    return first.width() < headerWidth
        && second.width() < headerWidth
        && first.width() + second.width() - 1 == headerWidth
        && second.line() == first.line() + 1
        && !(header.isRecord(first) && header.isRecord(second));
  }

  private void pass(SheetRow row, @Nullable String mark) {
    SheetRow.trimmed(row.line(), header.ownCells(row.cells()))
        .ifPresent(
            own -> {
              var cells = new ArrayList<>(own.cells());
              if (mark != null && cells.size() <= header.names().size()) {
                cells.addAll(Collections.nCopies(header.names().size() - cells.size(), ""));
                cells.add(mark);
              }
              reader.accept(mark == null ? own : new SheetRow(own.line(), cells));
            });
  }
}
