package org.unionroll.upload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.unionroll.upload.WorkbookParts.BOOK;
import static org.unionroll.upload.WorkbookParts.SHEET;
import static org.unionroll.upload.WorkbookParts.STRINGS;
import static org.unionroll.upload.WorkbookParts.VALID;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unionroll.Refusal;

class WorkbookXmlTest {
  private static final String END = "</sheetData>";

  @Test
  void eachTypeOfCellReadsAsItIsShown() {
    assertThat(Reads.of(VALID.zipped()).records())
        .isEqualTo(
            Reads.of(
                    "id,forename,surname,dob,institution_email,end_date,record_type\n"
                        + "0071,Zoë,TRUE,04/05/2002,zoe@fibchester.example,30/06/2033,New")
                .records());
  }

  @Test
  void anOldMacCountsDaysFrom1904() {
    assertThat(Reads.of(VALID.replacing(BOOK, "'0'", "'1'").zipped()).records().get(0).get("dob"))
        .isEqualTo("2006-05-05");
  }

  @Test
  void rowsWithoutNumbersCountFromOne() {
    WorkbookParts bare =
        VALID.replacing(SHEET, " r='1'", "").replacing(SHEET, " r='2'", " hidden='1'");

    Reads reads = Reads.of(bare.zipped());

    assertThat(reads.lines()).containsExactly(2);
    assertThat(reads.notices()).singleElement().asString().contains("hidden");
  }

  @Test
  void aFormulaWithNoSavedResultIsNotABlank() {
    byte[] file = VALID.replacing(SHEET, "<v>zoe@fibchester.example</v>", "").zipped();

    assertThatThrownBy(() -> Reads.of(file)).hasMessageContaining("a spreadsheet's error");
  }

  @Test
  void aFormulaWhoseResultIsEmptyTextIsABlank() {
    String last = "<t>New</t></is></c>";
    byte[] file = VALID.replacing(SHEET, last, last + "<c t='str'><f>A9</f><v></v></c>").zipped();
    assertThat(Reads.of(file).records()).isEqualTo(Reads.of(VALID.zipped()).records());
  }

  @Test
  void anUnsavedCellOfAnArrayFormulaIsNotABlank() {
    byte[] file =
        VALID
            .replacing(SHEET, "<v>2</v>", "<f t='array' ref='C1:C9'>Z1:Z9</f><v>2</v>")
            .replacing(SHEET, "<c t='b'><v>1</v></c>", "<c s='0'/>")
            .zipped();
    assertThatThrownBy(() -> Reads.of(file)).hasMessageContaining("a spreadsheet's error");
  }

  @Test
  void partsMayBeNamedWithBackslashes() {
    var windows =
        new WorkbookParts(
            VALID.parts().entrySet().stream()
                .collect(
                    Collectors.toMap(
                        part -> part.getKey().replace('/', '\\'), Map.Entry::getValue)));
    assertThat(Reads.of(windows.zipped())).isEqualTo(Reads.of(VALID.zipped()));
  }

  static Stream<String> impossibleRows() {
    return Stream.of(
        "<row r='1'><c><v>1</v></c></row>",
        "<row r='2'><c><v>1</v></c></row>",
        "<row r='1048577'/>",
        "<row><c r='ZZZZZZ3'><v>1</v></c></row>",
        "<row><c r='A3'><v>1</v></c><c r='A3'><v>2</v></c></row>",
        "<row><c t='s'><v>8</v></c></row>",
        "<row><c><v>" + "9".repeat(500_000) + "</v></c></row>",
        "<a>".repeat(200) + "</a>".repeat(200),
        IntStream.range(0, 2000).mapToObj(i -> "<a" + i + "/>").collect(Collectors.joining()));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("impossibleRows")
  void whatNoSpreadsheetWritesIsRefused(String rows) {
    assertRefused(VALID.replacing(SHEET, END, rows + END).zipped(), "damaged");
  }

  @Test
  void aDoctypeIsRefused() {
    assertRefused(
        VALID.replacing(STRINGS, "<sst>", "<!DOCTYPE sst [<!ENTITY a 'b'>]><sst>").zipped(),
        "damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<t>%s</t>", "<t><![CDATA[%s]]></t>", "<!--%s-->", "<t a='%s'/>"})
  void noTextGoesOnWithoutEnd(String form) {
    String text = "<si>" + form.formatted("x".repeat(5_000_000)) + "</si></sst>";

    assertRefused(VALID.replacing(STRINGS, "</sst>", text).zipped(), "a million in a row");
  }

  /** In a zip's directory, an entry has its checksum at 16 and its size at 24. */
  @ParameterizedTest
  @CsvSource({"16, 1, damaged", "24, 100, damaged", "24, 2000000000, may unpack to"})
  void aPartIsHeldToWhatTheZipDeclares(int field, int value, String cause) {
    byte[] file = VALID.zipped();
    int entry = new String(file, ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + field, value);

    assertRefused(file, cause);
  }

  private static void assertRefused(byte[] file, String cause) {
    assertThatThrownBy(() -> Reads.of(file))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause);
  }
}
