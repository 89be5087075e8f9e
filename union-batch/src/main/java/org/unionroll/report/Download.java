package org.unionroll.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.unionroll.sheet.SheetFormat;
import org.unionroll.sheet.SheetWriter;

/** A file that a caller has been allowed, which is made only as it is sent. */
public record Download(String name, SheetFormat format, Content content) {
  /** Writes the file, and leaves the stream open. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** For a table that is small enough to hold. */
  public static Download ofRows(
      String name, SheetFormat format, List<String> headings, List<List<String>> rows) {
    return new Download(
        name,
        format,
        out -> {
          SheetWriter sheet = format.open(out, headings);
          for (List<String> row : rows) {
            sheet.write(row);
          }
          sheet.close();
        });
  }

  public String fileName() {
    return name + "." + format.extension();
  }
}
