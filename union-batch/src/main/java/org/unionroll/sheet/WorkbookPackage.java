package org.unionroll.sheet;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.unionroll.Refusal;
import org.unionroll.text.Text;

/** Measures a workbook as it unpacks, before it is parsed: a small zip can hold gigabytes. */
final class WorkbookPackage {
  private static final long MAX_UNPACKED = 10 * FileLimits.MAX_BYTES;

  /** The parser holds a whole row or text at once, so neither may go on for longer than this. */
  private static final int MAX_STRETCH = 8 * FileLimits.MAX_ROW_SIZE;

  private static final int ROW = ('r' << 16) | ('o' << 8) | 'w';

  private long unpacked;
  private long heldInMemory;

  private WorkbookPackage() {}

  static void check(Path file) throws IOException {
    try (var zip = new ZipFile(file.toFile())) {
      if (zip.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
        throw Signature.notRead(
            "a zip archive or another program's document (such as .ods, .xlsb or .numbers), not an .xlsx workbook");
      }
      var measure = new WorkbookPackage();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          measure.take(in, entry.getName());
        }
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  static Refusal damaged() {
    return FileLimits.refusal(
        "The workbook cannot be read: it is damaged, cut short or of an unusual kind. Open it, and save it again as an ordinary .xlsx or as CSV UTF-8");
  }

  private void take(InputStream in, String name) throws IOException {
    boolean streamed =
        name.matches("(?i).*worksheets/[^/]*\\.xml") && !Text.key(name).contains("string");
    boolean parsed = Text.key(name).endsWith(".xml");
    byte[] buffer = new byte[65_536];
    int recent = 0;
    long stretch = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      unpacked += count;
      heldInMemory += streamed ? 0 : count;
      for (int i = 0; parsed && i < count; i++) {
        recent = (recent << 8) | (buffer[i] & 0xFF);
        boolean restarts =
            streamed
                ? recent == (('<' << 24) | ROW) || recent == ((':' << 24) | ROW)
                : buffer[i] == '<';
        stretch = restarts ? 0 : stretch + 1;
      }
      if (unpacked > MAX_UNPACKED || heldInMemory > FileLimits.MAX_BYTES || stretch > MAX_STRETCH) {
        throw FileLimits.past(
            "what a workbook may unpack to: 1,000 MB in all, 100 MB of text and 8 MB a row. Save it as CSV UTF-8");
      }
    }
  }
}
