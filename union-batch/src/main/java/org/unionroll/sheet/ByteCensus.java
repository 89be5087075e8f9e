package org.unionroll.sheet;

import java.io.IOException;
import java.io.InputStream;

/** One pass over a file's bytes, to learn whether they make sense as UTF-8 or as Windows-1252. */
final class ByteCensus {
  private static final String UNDEFINED = "\u0081\u008D\u008F\u0090\u009D";

  /** What the accented letters of other code pages turn into, and no word has within it. */
  private static final String NOT_IN_WORDS = "‚ƒ„†‡ˆ‰‹›˜™•¡¢£¤¥¦§¨©ª¬¯±³µ¶¸¹¼¾";

  /** The Macintosh's ë, é, á and their like, at the end of a word. */
  private static final String NOT_AFTER_LETTERS = "‘“„‡ˆ‰ƒ‹";

  private static final String CAPITALS = "ŠŒŽŸ";
  private static final int LONGEST_ACCENTED_RUN = 4;
  private static final char[] AS_WINDOWS = windowsCharacters();

  private int line = 1;
  private int last;
  private int beforeLast;
  private int accentedRun;
  private int lead;
  private int bytesOwed;
  private long sequences;
  private long tellingSequences;
  private long faults;
  private int firstLineNotUtf8;
  private int firstLineNotWindows;

  void take(InputStream in) throws IOException {
    byte[] buffer = new byte[65_536];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      for (int i = 0; i < count; i++) {
        take(buffer[i] & 0xFF);
      }
    }
    take('\n');
  }

  boolean isUtf8() {
    return faults == 0;
  }

  /** "É" before a no-break space is valid UTF-8 by chance; "Ã" before a symbol is not chance. */
  boolean isPartlyUtf8() {
    return tellingSequences > 0 || sequences > faults;
  }

  int firstLineNotUtf8() {
    return firstLineNotUtf8;
  }

  /** Zero if there is none. */
  int firstLineNotWindows() {
    return firstLineNotWindows;
  }

  private void take(int value) {
    if (value > 0x7F || last > 0x7F) {
      takeAsUtf8(value);
      takeAsWindows(value);
    }
    if (value == '\r' || (value == '\n' && last != '\r')) {
      line++;
    }
    beforeLast = last;
    last = value;
  }

  private void takeAsUtf8(int value) {
    boolean continues = value >= 0x80 && value < 0xC0;
    if (continues && bytesOwed > 0) {
      if (--bytesOwed == 0) {
        sequences++;
        tellingSequences += (lead >= 0xC2 && lead <= 0xC5) || lead == 0xE2 ? 1 : 0;
      }
      return;
    }
    boolean leads = value >= 0xC2 && value <= 0xF4;
    if ((bytesOwed > 0 || (value > 0x7F && !leads)) && faults++ == 0) {
      firstLineNotUtf8 = line;
    }
    lead = value;
    bytesOwed = leads ? Integer.numberOfLeadingZeros(~(value << 24)) - 1 : 0;
  }

  private void takeAsWindows(int value) {
    accentedRun = value > 0xA0 ? accentedRun + 1 : 0;
    char middle = AS_WINDOWS[last];
    boolean odd =
        UNDEFINED.indexOf(value) >= 0
            || accentedRun > LONGEST_ACCENTED_RUN
            || (isLetter(beforeLast) && isLetter(value) && NOT_IN_WORDS.indexOf(middle) >= 0)
            || (isLetter(beforeLast)
                && ",;\t|\r\n".indexOf(value) >= 0
                && NOT_AFTER_LETTERS.indexOf(middle) >= 0)
            || (beforeLast >= 'a' && beforeLast <= 'z' && CAPITALS.indexOf(middle) >= 0);
    if (odd && firstLineNotWindows == 0) {
      firstLineNotWindows = line;
    }
  }

  private static boolean isLetter(int value) {
    return value < 0x80 && Character.isLetter(value);
  }

  private static char[] windowsCharacters() {
    byte[] all = new byte[256];
    for (int value = 0; value < all.length; value++) {
      all[value] = (byte) value;
    }
    return new String(all, Encoding.WINDOWS).toCharArray();
  }
}
