package org.unionroll.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.unionroll.Refusal;

/** Tells a file's format from its first bytes. */
final class FileSignature {
  static final String SAVE_AS = "Save it as .xlsx or CSV UTF-8";

  private static final int LENGTH = 4096;
  private static final Map<String, String> NOT_READ =
      Map.of(
          "\u00D0\u00CF\u0011\u00E0", "an old Excel workbook (.xls), or a workbook with a password",
          "%PDF-", "a PDF",
          "{\\rtf", "a rich text document",
          "\u001F\u008B", "compressed with gzip");

  private FileSignature() {}

  /** One character a byte. */
  static String head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(LENGTH), ISO_8859_1);
    }
  }

  /** Refuses the formats that are known and not read. */
  static boolean isWorkbook(Path file) throws IOException {
    String head = head(file);
    NOT_READ.forEach(
        (signature, format) -> {
          if (head.startsWith(signature)) {
            throw notRead(format);
          }
        });
    return head.startsWith("PK\u0003\u0004");
  }

  static Refusal notRead(String format) {
    return FileLimits.refusal("The file is " + format + ". " + SAVE_AS);
  }
}
