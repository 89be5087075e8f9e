package org.unionroll.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.unionroll.Refusal;
import org.xml.sax.SAXException;

/** A workbook's zip. A small one can hold gigabytes, so each part is held to its declared size. */
final class WorkbookPackage implements Closeable {
  private static final long MAX_UNPACKED = 10 * FileLimits.MAX_BYTES;
  private static final int MAX_DIRECTORY = 1_000_000;

  /** What an entry takes in a zip's directory, before its name, comment and extra field. */
  private static final int ENTRY_BYTES = 46;

  private final ZipFile zip;

  private WorkbookPackage(ZipFile zip) {
    this.zip = zip;
  }

  /** One at a time, because a zip's directory is loaded whole before it can be measured. */
  static synchronized WorkbookPackage open(Path file) throws IOException {
    try {
      var zip = new ZipFile(file.toFile());
      try {
        measure(zip);
      } catch (RuntimeException e) {
        zip.close();
        throw e;
      }
      return new WorkbookPackage(zip);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  static Refusal damaged() {
    return FileLimits.refusal(
        "The workbook cannot be read: it is damaged, cut short or of an unusual kind. Open it, and save it again as an ordinary .xlsx or as CSV UTF-8");
  }

  boolean has(String part) {
    return find(part).isPresent();
  }

  /** For any part but a sheet. */
  <T extends PartReader> T read(String part, T reader) {
    read(part, reader, FileLimits.MAX_BYTES);
    return reader;
  }

  void readSheet(String part, PartReader reader) {
    read(part, reader, MAX_UNPACKED);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private void read(String part, PartReader reader, long most) {
    ZipEntry entry = find(part).orElseThrow(WorkbookPackage::damaged);
    if (entry.getSize() > most) {
      throw tooLarge();
    }
    try (var content = new Unpacked(zip.getInputStream(entry), entry.getSize())) {
      reader.read(content);
      if (content.getChecksum().getValue() != entry.getCrc()) {
        throw damaged();
      }
    } catch (PartReader.Enough wanted) {
      // The reader has all that it needs.
    } catch (IOException | SAXException e) {
      // The parser's own words can quote a cell.
      throw damaged();
    }
  }

  private Optional<? extends ZipEntry> find(String part) {
    String name = part.startsWith("/") ? part.substring(1) : part;
    // Some Windows libraries write backslashes.
    return zip.stream()
        .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(name))
        .findFirst();
  }

  private static void measure(ZipFile zip) {
    long directory = 0;
    long unpacked = 0;
    for (var entries = zip.entries(); entries.hasMoreElements(); ) {
      ZipEntry entry = entries.nextElement();
      directory +=
          ENTRY_BYTES
              + entry.getName().length()
              + requireNonNullElse(entry.getComment(), "").length()
              + requireNonNullElse(entry.getExtra(), new byte[0]).length;
      if (directory > MAX_DIRECTORY || entry.getSize() < 0) {
        throw damaged();
      }
      if (entry.getSize() > MAX_UNPACKED - unpacked) {
        throw tooLarge();
      }
      unpacked += entry.getSize();
    }
    if (zip.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
      throw FileSignature.notRead(
          "a zip archive or another program's document (such as .ods, .xlsb or .numbers), not an .xlsx workbook");
    }
  }

  private static Refusal tooLarge() {
    return FileLimits.past(
        "what a workbook may unpack to: 1,000 MB in all, and 100 MB of text. Save it as CSV UTF-8");
  }

  private static final class Unpacked extends CheckedInputStream {
    private long left;

    Unpacked(InputStream content, long declaredSize) {
      super(content, new CRC32());
      left = declaredSize;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      left -= Math.max(0, count);
      if (left < 0) {
        throw damaged();
      }
      return count;
    }
  }
}
