package org.unionroll.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class RoundTripTest {
  private static final List<String> HEADER = List.of("first", "second", "last");

  @Provide
  Arbitrary<List<String>> cells() {
    return Arbitraries.of(
            "=", "+", "-", "@", "'", "\"", ",", ";", "\t", "\r", "\n", " ", "007", "é", "𠮷", "<&",
            "_x000D_")
        .list()
        .ofMaxSize(5)
        .map(parts -> String.join("", parts))
        .list()
        .ofSize(2);
  }

  @Property(seed = "7", tries = 400)
  void whateverTheProductWritesItReadsBack(
      @ForAll SheetFormat format, @ForAll("cells") List<String> cells) throws IOException {
    List<String> row = List.of(cells.get(0), cells.get(1), "end");
    Path file = Files.write(Files.createTempFile("round-trip", null), written(format, row));
    try {
      var rows = new ArrayList<List<String>>();
      Sheet.open(file, header -> header.equals(HEADER) ? 3 : 0)
          .read(read -> rows.add(read.cells()));
      assertThat(rows).containsExactly(HEADER, row);
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void aFormulaStaysTextInACsv() throws IOException {
    assertThat(new String(written(SheetFormat.CSV, List.of("=1+1", "@a", "-2")), UTF_8))
        .isEqualTo("\uFEFFfirst,second,last\r\n'=1+1,'@a,'-2\r\n");
  }

  private static byte[] written(SheetFormat format, List<String> row) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (SheetWriter writer = format.open(bytes, HEADER)) {
      writer.write(row);
    }
    return bytes.toByteArray();
  }
}
