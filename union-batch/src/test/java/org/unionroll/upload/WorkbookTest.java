package org.unionroll.upload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.unionroll.Refusal;

class WorkbookTest {
  private static final List<String> HEADER =
      List.of("ID", "Forename", "Surname", "DOB", "Institution Email", "End Date", "Record Type");
  private static final List<String> ROW =
      List.of(
          "0070001", "Zoë", "O’Dwyer", "04/05/2002", "zoe@fibchester.example", "30/06/2033", "New");

  @Test
  void realDatesAndPaddedNumbersReadAsTheyAreShown() throws IOException {
    Reads reads =
        Reads.of(
            workbook(
                sheet -> {
                  sheet.value(0, 0, "Enrolments");
                  sheet.value(3, 0, 70_001);
                  sheet.style(3, 0).format("0000000").set();
                  sheet.value(3, 3, LocalDate.of(2002, 5, 4));
                  sheet.style(3, 3).format("m/d/yy").set();
                }));
    assertThat(reads.records())
        .isEqualTo(Reads.of(String.join(",", HEADER) + "\n" + String.join(",", ROW)).records());
    assertThat(reads.lines()).containsExactly(4);
  }

  @Test
  void anIdWhoseLastDigitsExcelHasLostIsRefused() {
    assertThatThrownBy(
            () -> Reads.of(workbook(sheet -> sheet.value(3, 0, 1_234_567_890_123_450_000L))))
        .hasMessageContaining("ERR108");
  }

  @Test
  void aSecondSheetIsNotPassedOverInSilence() throws IOException {
    assertThat(
            Reads.of(workbook(sheet -> sheet.getWorkbook().newWorksheet("More").value(0, 0, "x")))
                .notices())
        .containsExactly("The workbook has 2 sheets, and only the first was read");
  }

  @Test
  void aWorkbookCutShortIsRefused() throws IOException {
    byte[] whole = workbook(sheet -> {});
    assertThatThrownBy(() -> Reads.of(Arrays.copyOf(whole, whole.length / 2)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("damaged");
  }

  private static byte[] workbook(Consumer<Worksheet> change) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var workbook = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Students");
      for (int column = 0; column < HEADER.size(); column++) {
        sheet.value(2, column, HEADER.get(column));
        sheet.value(3, column, ROW.get(column));
      }
      change.accept(sheet);
    }
    return bytes.toByteArray();
  }
}
