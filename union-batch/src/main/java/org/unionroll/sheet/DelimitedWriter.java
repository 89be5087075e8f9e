package org.unionroll.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** CSV in UTF-8. Without the byte-order mark, Excel would read it as Windows-1252. */
final class DelimitedWriter implements SheetWriter {
  private final CsvWriter csv;

  DelimitedWriter(OutputStream out) throws IOException {
    out.write("\uFEFF".getBytes(UTF_8));
    csv = CsvWriter.builder().quoteStrategy(new QuoteSeparators()).build(out, UTF_8);
  }

  @Override
  public void write(List<String> cells) {
    csv.writeRecord(cells.stream().map(FormulaGuard::add).toList());
  }

  @Override
  public void close() throws IOException {
    csv.flush();
  }

  /** A spreadsheet set to split on another separator would otherwise start a cell mid-value. */
  private static final class QuoteSeparators implements de.siegmar.fastcsv.writer.QuoteStrategy {
    @Override
    public boolean quoteValue(int line, int column, String value) {
      return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
    }
  }
}
