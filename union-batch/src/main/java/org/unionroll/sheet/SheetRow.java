package org.unionroll.sheet;

import java.util.List;
import java.util.Optional;
import org.unionroll.Internal;
import org.unionroll.text.Text;

/**
 * A row that is not blank.
 *
 * @param line where it starts in a text file, or its number in a workbook, from 1
 * @param cells up to the last one that is filled
 * @param width how many cells it had in a text file, empty ones too
 */
public record SheetRow(int line, List<String> cells, @Internal int width) {
  private static final int CELL_WEIGHT = 24;
  private static final String END_OF_DOS_FILE = "\u001A";

  public SheetRow(int line, List<String> cells) {
    this(line, cells, cells.size());
  }

  /** From cells as they stand in a file. */
  static Optional<SheetRow> of(long line, List<String> cells) {
    return trimmed((int) line, cells.stream().map(FormulaGuard::remove).toList());
  }

  /** Empty if every cell is blank. */
  public static Optional<SheetRow> trimmed(int line, List<String> cells) {
    int width = cells.size();
    while (width > 0 && isBlank(cells.get(width - 1))) {
      width--;
    }
    return width == 0
        ? Optional.empty()
        : Optional.of(new SheetRow(line, List.copyOf(cells.subList(0, width)), cells.size()));
  }

  public static boolean isBlank(String cell) {
    return Text.clean(cell).isEmpty() || cell.equals(END_OF_DOS_FILE);
  }

  /** The memory that it takes, in characters: a cell costs something however little it holds. */
  public int weight() {
    return size() + CELL_WEIGHT * cells.size();
  }

  /** The characters in its cells. */
  public int size() {
    int size = 0;
    for (String cell : cells) {
      size += cell.length();
    }
    return size;
  }
}
