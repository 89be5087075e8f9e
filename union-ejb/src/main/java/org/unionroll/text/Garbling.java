package org.unionroll.text;

import java.util.regex.Pattern;
import org.unionroll.Internal;

/**
 * Spots text that an earlier program spoilt, by reading it in the wrong encoding or escaping it.
 */
@Internal
public final class Garbling {
  private static final Pattern SIGNS =
      Pattern.compile(
          String.join(
              "|",
              // UTF-8 read as Windows-1252, and as Mac Roman
              "[ÃÅ][\\u0080-\\u009F\\u00A1-\\u00BF‰–œ]|â€",
              "√[^\\x00-\\x7F]|‚Ä",
              // What Java, and Oracle, put for a character that they cannot convert
              "\\uFFFD|¿\\p{L}|\\p{L}¿",
              "&(?:amp|lt|gt|quot|apos|nbsp|[a-zA-Z](?:acute|grave|circ|uml|tilde)|#\\d{2,5}|#x\\p{XDigit}{2,4});"));

  private Garbling() {}

  public static boolean isIn(String text) {
    return (text.indexOf('&') >= 0 || !Text.isAscii(text)) && SIGNS.matcher(text).find();
  }
}
