package org.unionroll.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.unionroll.Internal;

/** An uploaded table, whatever its format. It streams, and can be read more than once. */
public interface Sheet {
  /** What was detected, such as "UTF-8 text, separated by commas". */
  String description();

  /** What the sender should know about how it was read. Complete once it has been read. */
  List<String> notices();

  /** Whether each cell has a place of its own, so that none can slip into its neighbour's. */
  @Internal
  default boolean isWorkbook() {
    return false;
  }

  /** How many cells its last line has, if that has no line end. Known once it has been read. */
  @Internal
  default OptionalInt cellsInOpenLastLine() {
    return OptionalInt.empty();
  }

  /** Gives the reader each row that is not blank, for as long as it answers true. */
  void read(Predicate<SheetRow> reader) throws IOException;

  /**
   * Goes by the file's content, never by its name or label.
   *
   * @param headerScore how much a row looks like a header, by which the separator or the sheets are
   *     chosen
   */
  static Sheet open(Path file, ToIntFunction<List<String>> headerScore) throws IOException {
    return FileSignature.isWorkbook(file)
        ? new WorkbookSheet(file, headerScore)
        : DelimitedSheet.open(file, headerScore);
  }
}
