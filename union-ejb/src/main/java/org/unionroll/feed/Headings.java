package org.unionroll.feed;

import org.unionroll.text.Text;

/** Reads the headings of a file as the names of fields. */
public final class Headings {
  private Headings() {}

  /** "Institution Email" and "institution-email" are both institution_email. */
  public static String nameOf(String heading) {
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

  private static boolean isGap(char character) {
    return character == '_'
        || character == '-'
        || character <= ' '
        || (character > 0x7F && Character.isSpaceChar(character));
  }
}
