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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
        .containsExactly(
            "Sheets read: Students. Not read, because they do not have the same header: More");
  }

  @Test
  void everySheetWithTheHeaderIsRead() throws IOException {
    Reads reads =
        Reads.of(
            workbook(
                sheet -> {
                  sheet.getWorkbook().newWorksheet("Notes").value(0, 0, "Exported on Monday");
                  Worksheet more = sheet.getWorkbook().newWorksheet("Research");
                  more.value(0, 0, "Research students");
                  fill(more, 1, HEADER);
                  fill(more, 2, ROW);
                }));

    assertThat(reads.lines()).containsExactly(4, 10_003);
    assertThat(reads.records().get(1)).isEqualTo(reads.records().get(0));
    assertThat(reads.notices().get(0)).startsWith("Sheets read: Students, Research.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0000000;@      | 0070001
          0000000_)      | 0070001
          [$-809]000000  | 070001
          "K"000000      | K070001
          00\\-000       | 70-001
          0\\-00         | 700-01
          "00"#          | 0070001
          #,##0          | 70001
          0.00           | 70001
          """)
  void aWholeNumberHasItsFormatsZerosAndText(String format, String shown) {
    byte[] file =
        WorkbookParts.VALID
            .replacing("xl/styles.xml", "formatCode='0000'", "formatCode='" + format + "'")
            .replacing(WorkbookParts.SHEET, "<v>71</v>", "<v>70001</v>")
            .zipped();

    assertThat(Reads.of(file).records().get(0)).containsEntry("id", shown);
  }

  @Test
  void aMergedCellFillsEachOfItsRowsAndASideNoteIsIgnored() throws IOException {
    int extra = HEADER.size();
    Reads reads =
        Reads.of(
            workbook(
                sheet -> {
                  fill(sheet, 4, ROW);
                  fill(sheet, 5, ROW);
                  sheet.value(2, extra, "department");
                  sheet.value(3, extra, "LAW");
                  sheet.range(3, extra, 4, extra).merge();
                  sheet.value(5, extra + 1, "check this one");
                }));

    assertThat(reads.records())
        .extracting(record -> record.get("department"))
        .containsExactly("LAW", "LAW", null);
    assertThat(reads.records().get(2)).containsKey("id");
    assertThat(reads.notices()).containsExactly("Cells beyond the last heading were ignored");
  }

  @Test
  void datesThatWereSwappedByOpeningTheFileAbroadAreRefused() {
    assertThatThrownBy(
            () ->
                Reads.of(
                    workbook(
                        sheet -> {
                          fill(sheet, 4, ROW);
                          fill(sheet, 5, ROW);
                          sheet.value(3, 3, LocalDate.of(2002, 4, 5));
                          sheet.style(3, 3).format("m/d/yy").set();
                          sheet.value(4, 3, "27/06/2003");
                          sheet.value(5, 3, "19/01/2001");
                        })))
        .hasMessageContaining("swapped (see line 4)");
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

  private static void fill(Worksheet sheet, int row, List<String> cells) {
    for (int column = 0; column < cells.size(); column++) {
      sheet.value(row, column, cells.get(column));
    }
  }
}
