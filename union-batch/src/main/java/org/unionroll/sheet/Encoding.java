package org.unionroll.sheet;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Works out how a text file is encoded, and refuses one that could only be guessed at. */
final class Encoding {
  static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final Pattern NUL_CELL = Pattern.compile("(?<=[,;\t|\n])\\x00(?=[,;\t|\r\n]|$)");

  private Encoding() {}

  static Charset of(Path file) throws IOException {
    String head = FileSignature.head(file);
    if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
      return Charset.forName("UTF-32");
    }
    if (head.startsWith("\u00FF\u00FE") || hasZerosAt(1, head)) {
      return UTF_16LE;
    }
    if (head.startsWith("\u00FE\u00FF") || hasZerosAt(0, head)) {
      return UTF_16BE;
    }
    // SQL Server's bcp writes an empty text as a NUL.
    if (NUL_CELL.matcher(head).replaceAll("").chars().filter(Encoding::isBinary).count()
        > Math.max(2, head.length() / 50)) {
      throw FileSignature.notRead("binary, not a table of text");
    }
    var census = new ByteCensus();
    try (InputStream in = Files.newInputStream(file)) {
      census.take(in);
    }
    if (census.isUtf8()) {
      return UTF_8;
    }
    if (census.isPartlyUtf8() || head.startsWith("\u00EF\u00BB\u00BF")) {
      throw FileLimits.refusal(
          "The file mixes encodings: it is partly UTF-8, but line %d is not. Save all of it as CSV UTF-8"
              .formatted(census.firstLineNotUtf8()));
    }
    if (census.firstLineNotWindows() > 0) {
      throw FileLimits.refusal(
          "The file's encoding is not UTF-8, and line %d makes no sense as Windows-1252; it may be a Macintosh or MS-DOS CSV, or in another alphabet. %s"
              .formatted(census.firstLineNotWindows(), FileSignature.SAVE_AS));
    }
    return WINDOWS;
  }

  /** A header is ASCII, so in UTF-16 with no byte-order mark every other byte is zero. */
  private static boolean hasZerosAt(int parity, String head) {
    int pairs = Math.min(head.length() / 2, 32);
    long plain =
        IntStream.range(0, pairs)
            .filter(
                pair ->
                    head.charAt(2 * pair + parity) == 0
                        && !isBinary(head.charAt(2 * pair + 1 - parity)))
            .count();
    return pairs > 0 && plain * 4 >= pairs * 3L;
  }

  private static boolean isBinary(int value) {
    return value < '\t' || (value > '\r' && value < ' ');
  }
}
