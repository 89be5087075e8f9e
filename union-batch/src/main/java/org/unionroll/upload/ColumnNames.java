package org.unionroll.upload;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.unionroll.feed.Field;
import org.unionroll.feed.Headings;
import org.unionroll.feed.RecordShape;

/** Reads headings as the names of one kind's fields. */
final class ColumnNames {
  /** The fewest known headings that make a row a header. */
  static final int MIN_SCORE = 2;

  private static final int LONGEST = 60;

  private final Set<String> known;

  ColumnNames(RecordShape shape) {
    known = shape.fileFields().stream().map(Field::name).collect(Collectors.toUnmodifiableSet());
  }

  /** How many different fields these cells name. */
  int score(List<String> cells) {
    var found = new HashSet<String>();
    for (String cell : cells) {
      String name = cell.length() > LONGEST ? "" : Headings.nameOf(cell);
      if (known.contains(name)) {
        found.add(name);
      }
    }
    return found.size();
  }
}
