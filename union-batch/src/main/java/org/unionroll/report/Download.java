package org.unionroll.report;

import java.io.IOException;
import java.io.OutputStream;
import org.unionroll.sheet.SheetFormat;

/** A file that a caller has been allowed, which is made only as it is sent. */
public record Download(String name, SheetFormat format, Content content) {
  /** Writes the file, and leaves the stream open. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public String fileName() {
    return name + "." + format.extension();
  }
}
