package org.unionroll.upload;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.unionroll.feed.Field;
import org.unionroll.feed.RecordShape;
import org.unionroll.text.Text;

/** Reads headings as the names of one kind's fields. */
final class ColumnNames {
  /** The fewest known headings that make a row a header. */
  static final int MIN_SCORE = 2;

  private static final int LONGEST = 60;

  private final Set<String> known;

  ColumnNames(RecordShape shape) {
    known = shape.fileFields().stream().map(Field::name).collect(Collectors.toUnmodifiableSet());
  }

  /** "Institution Email" and "institution-email" are both institution_email. */
  static String nameOf(String heading) {
    String text = Text.key(Text.clean(heading));
    var name = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (!isGap(next)) {
        name.append(next);
      } else if (i == 0 || !isGap(text.charAt(i - 1))) {
        name.append('_');
      }
    }
    return name.toString();
  }

  boolean includes(String name) {
    return known.contains(name);
  }

  /** How many different fields these cells name. */
  int score(List<String> cells) {
    var found = new HashSet<String>();
    for (String cell : cells) {
      String name = cell.length() > LONGEST ? "" : nameOf(cell);
      if (known.contains(name)) {
        found.add(name);
      }
    }
    return found.size();
  }

  private static boolean isGap(char character) {
    return character == '_'
        || character == '-'
        || character <= ' '
        || (character > 0x7F && Character.isSpaceChar(character));
  }
}
