package org.unionroll.it.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Answer;
import org.unionroll.it.harness.Crowd;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.Soap;
import org.unionroll.it.harness.TestUnion;

/** Input that is small to send and large to hold. On Payara Micro, the heap is 512 MB. */
class LimitsIT {
  private static final int NEARLY_5_MB = 5_200_000;

  private final TestUnion union = Product.emptyUnion();

  @AfterEach
  void theServerStillServes() {
    union.send(Fields.student("after")).stored();
    assertThat(union.ids()).containsExactly("after");
  }

  @Test
  void aWorkbookThatUnpacksToGigabytesIsRefused() throws IOException {
    var file = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(file)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      byte[] megabyte = " ".repeat(1 << 20).getBytes(UTF_8);
      for (int written = 0; written < 2048; written++) {
        zip.write(megabyte);
      }
    }
    assertThat(union.api().post(FileImport.STUDENTS, file.toByteArray()).expect(422).text())
        .contains("may unpack to");
  }

  @Test
  void manyBodiesOfTheLargestSizeAtOnceAreEachAnswered() {
    union.api();
    String json = "{\"data\": [{\"id\": [" + "{},".repeat(NEARLY_5_MB / 3) + "{}]}]}";
    String soap = Soap.students("<student>" + "<a/>".repeat(NEARLY_5_MB / 4) + "</student>");
    List<Answer> answers =
        Crowd.of(
            16,
            client ->
                client % 2 == 0
                    ? union.api().post(TestUnion.STUDENTS, json)
                    : Soap.post(union, soap));
    assertThat(answers)
        .allSatisfy(
            answer -> assertThat(answer.text()).containsPattern("Failed|Client|\"code\":4"));
  }

  @Test
  void manyFilesOfEndlessRowsAtOnceAreEachRefused() {
    union.api();
    List<String> files =
        List.of(",".repeat(20_000_000), "a,".repeat(10_000_000), "\"" + "a".repeat(20_000_000));
    assertThat(
            Crowd.of(
                9,
                client ->
                    union
                        .api()
                        .post(FileImport.STUDENTS, FileImport.HEADER + files.get(client % 3))
                        .status()))
        .containsOnly(422);
  }
}
