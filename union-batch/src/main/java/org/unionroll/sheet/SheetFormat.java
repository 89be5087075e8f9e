package org.unionroll.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.unionroll.Refusal;

/** The formats in which the product writes tables. In both, every cell stays text. */
public enum SheetFormat {
  CSV("csv", "text/csv;charset=UTF-8"),
  XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

  private final String extension;
  private final String mediaType;

  SheetFormat(String extension, String mediaType) {
    this.extension = extension;
    this.mediaType = mediaType;
  }

  public static SheetFormat withExtension(String extension) {
    return Arrays.stream(values())
        .filter(format -> format.extension.equals(extension))
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("files come as .csv or .xlsx"));
  }

  public String extension() {
    return extension;
  }

  public String mediaType() {
    return mediaType;
  }

  /** Starts a table with this header. */
  public SheetWriter open(OutputStream out, List<String> header) throws IOException {
    SheetWriter writer =
        this == CSV ? new DelimitedWriter(out) : new WorkbookWriter(out, header.size());
    writer.write(header);
    return writer;
  }
}
