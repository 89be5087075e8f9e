package org.unionroll.sheet;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** Gathers a sheet's cells into rows, and hands on each that is not blank. */
final class WorkbookRows extends PartReader {
  // The size of a sheet in Excel.
  private static final int LAST_ROW = 1_048_576;
  private static final int COLUMNS = 16_384;

  private final CellText text;
  private final Predicate<SheetRow> reader;
  private final List<String> cells = new ArrayList<>();
  private boolean inData;
  private boolean inRow;
  private int line;
  private boolean hidden;
  private boolean anyHidden;
  private int rowSize;
  private long characters;
  private int column;
  private String type = "";
  private @Nullable String style;
  private boolean isFormula;
  private boolean hasValue;

  /** For each column, the last line that an array formula fills. Only its first cell says so. */
  private final int[] arrayEnds = new int[2 * FileLimits.MAX_COLUMNS];

  private final MergedCells merged;
  private final Map<Integer, Merge> mergesAbove = new HashMap<>();

  private record Merge(String value, int lastLine) {}

  WorkbookRows(CellText text, MergedCells merged, Predicate<SheetRow> reader) {
    this.merged = merged;
    this.text = text;
    this.reader = reader;
  }

  boolean hasReadHiddenRows() {
    return anyHidden;
  }

  @Override
  void opened(String element, Attributes attributes) {
    if (element.equals("sheetData")) {
      inData = true;
    } else if (inData && element.equals("row")) {
      openRow(attributes);
    } else if (inRow && element.equals("c")) {
      String address = attributes.getValue("r");
      column = address == null ? column + 1 : columnOf(address);
      type = requireNonNullElse(attributes.getValue("t"), "n");
      style = attributes.getValue("s");
      isFormula = column >= 0 && column < arrayEnds.length && line <= arrayEnds[column];
      hasValue = false;
      takeText();
    } else if (inRow && element.equals("f")) {
      isFormula = true;
      if ("array".equals(attributes.getValue("t"))) {
        markArray(requireNonNullElse(attributes.getValue("ref"), ""));
      }
    } else if (inRow && element.equals("v")) {
      hasValue = true;
    } else if (inRow && element.equals("is")) {
      // Some programs save the same text as a value too.
      takeText();
    }
  }

  @Override
  void closed(String element) throws Enough {
    if (inRow && element.equals("c")) {
      // An empty value is a result only where the cell says that it is text, as for =IF(A2, "").
      boolean hasResult = hasValue && type.equals("str");
      put(text.of(type, style, takeText(), isFormula && !hasResult));
    } else if (inRow && element.equals("row")) {
      inRow = false;
      fillMergedCells();
      Optional<SheetRow> filled = SheetRow.of(line, cells);
      anyHidden |= hidden && filled.isPresent();
      if (!filled.map(reader::test).orElse(true)) {
        throw new Enough();
      }
    } else if (element.equals("sheetData")) {
      inData = false;
    }
  }

  /** A row is known by its number, so one that goes backwards would be lost or replace another. */
  private void openRow(Attributes attributes) {
    String numbered = attributes.getValue("r");
    int next = numbered == null ? line + 1 : number(numbered, LAST_ROW);
    if (inRow || next <= line || next > LAST_ROW) {
      throw WorkbookPackage.damaged();
    }
    inRow = true;
    line = next;
    hidden = isTrue(attributes.getValue("hidden"));
    cells.clear();
    column = -1;
    rowSize = 0;
  }

  /** Takes a range, such as "H2:J500", that starts at this cell. */
  private void markArray(String range) {
    String end = range.substring(range.indexOf(':') + 1);
    int lastLine = number(end.replaceAll("\\D", ""), LAST_ROW);
    int lastColumn = Math.min(columnOf(end), arrayEnds.length - 1);
    for (int filled = Math.max(0, column); filled <= lastColumn; filled++) {
      arrayEnds[filled] = lastLine;
    }
  }

  private void put(String cell) {
    if (column < 0 || column >= COLUMNS) {
      throw WorkbookPackage.damaged();
    }
    if (cell.isEmpty()) {
      return;
    }
    int added = Math.max(0, column + 1 - cells.size());
    rowSize += cell.length();
    // Every cell can refer to one long text, even in rows that turn out to be blank.
    characters += cell.length() + added;
    if (rowSize > FileLimits.MAX_ROW_SIZE || characters > FileLimits.MAX_CHARACTERS) {
      throw FileLimits.tooManyCharacters();
    }
    for (int i = 0; i < added; i++) {
      cells.add("");
    }
    if (!cells.set(column, cell).isEmpty()) {
      throw WorkbookPackage.damaged();
    }
    int lastLine = merged.lastLineOf(line, column);
    if (lastLine > line && column < FileLimits.MAX_COLUMNS) {
      mergesAbove.put(column, new Merge(cell, lastLine));
    }
  }

  /** A row with nothing of its own stays blank, as under a title that is two rows high. */
  private void fillMergedCells() {
    if (mergesAbove.isEmpty() || cells.isEmpty()) {
      return;
    }
    mergesAbove.values().removeIf(merge -> merge.lastLine() < line);
    for (var merge : Map.copyOf(mergesAbove).entrySet()) {
      column = merge.getKey();
      if (column >= cells.size() || cells.get(column).isEmpty()) {
        put(merge.getValue().value());
      }
    }
  }

  /** From 0, for an address such as "AB12". */
  static int columnOf(String address) {
    int number = 0;
    for (int i = 0; i < address.length() && number <= COLUMNS; i++) {
      char letter = Character.toUpperCase(address.charAt(i));
      if (letter >= 'A' && letter <= 'Z') {
        number = number * 26 + letter - 'A' + 1;
      }
    }
    return number - 1;
  }
}
