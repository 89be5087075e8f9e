package org.unionroll.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unionroll.Internal;

/** The one way in which text from outside is tidied before it is read. */
public final class Text {
  private static final Pattern MARKS = Pattern.compile("\\p{M}+");

  private static final Pattern DIRECTION_MARKS =
      Pattern.compile("[\\u061C\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069]");

  private Text() {}

  /** Trims visible and invisible space from both ends and normalises to NFC. */
  public static String clean(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    String trimmed = text.substring(start, end);
    return isAscii(trimmed) ? trimmed : Normalizer.normalize(trimmed, Normalizer.Form.NFC);
  }

  /** Windows and some web pages put these invisible marks round numbers and dates. */
  @Internal
  public static String withoutDirectionMarks(String text) {
    return isAscii(text) ? text : DIRECTION_MARKS.matcher(text).replaceAll("");
  }

  /** A key that ignores letter case but not accents: "José" and "Jose" may be two people. */
  public static String key(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  public static @Nullable String keyOrNull(@Nullable String text) {
    return text == null ? null : key(text);
  }

  /** Ignores accents as well as case. For comparing, finding and sorting names. */
  public static String folded(String text) {
    if (isAscii(text)) {
      return key(text);
    }
    String bare = MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
    return key(Normalizer.normalize(bare, Normalizer.Form.NFC)).replace('’', '\'');
  }

  /** The length in characters, where one outside the basic plane counts once. */
  public static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  /** Shortens text that is only quoted back, as in a message. Stored values are never cut. */
  public static String excerpt(String text, int length) {
    return length(text) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }

  /** Whether it is a control character, or one that a database or XML cannot carry. */
  public static boolean isControl(int codePoint) {
    if (codePoint < 0x7F) {
      return codePoint < ' ';
    }
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> codePoint == 0xFFFE || codePoint == 0xFFFF;
    };
  }

  private static boolean isPadding(char c) {
    return c == ' '
        || (c >= '\t' && c <= '\r')
        || (c > 0x7F
            && (Character.isSpaceChar(c)
                || c == 0x85
                || c == 0x200B
                || c == 0x2060
                || c == 0xFEFF));
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }
}
