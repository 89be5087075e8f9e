package org.unionroll.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unionroll.Refusal;

class TextFileTest {
  private static final String HEADER =
      "id,forename,surname,dob,institution_email,end_date,record_type\n";
  private static final String FIRST =
      "0070001,Zoë,O’Dwyer,04/05/2002,zoe@fibchester.example,30/06/2033,New\n";
  private static final String SECOND =
      "0070002,Ravi,Nair,25/11/2003,r.o'nair+su@fibchester.example,30/06/2033,New\n";
  private static final String CLEAN = HEADER + FIRST + SECOND;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  @Test
  void aCleanFileGivesItsValuesAndNoNotice() {
    Reads clean = Reads.of(CLEAN);
    assertThat(clean.records().get(0))
        .containsEntry("id", "0070001")
        .containsEntry("surname", "O’Dwyer")
        .containsEntry("dob", "2002-05-04");
    assertThat(clean.records().get(1))
        .containsEntry("institution_email", "r.o'nair+su@fibchester.example");
    assertThat(clean.lines()).containsExactly(2, 3);
    assertThat(clean.notices()).isEmpty();
  }

  static Stream<String> sameTable() {
    return Stream.of(
        CLEAN,
        "\uFEFF" + CLEAN,
        CLEAN.strip(),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(',', ';'),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        "sep=;\r\n" + CLEAN.replace(',', ';'),
        CLEAN.replaceAll("[^,\n]+", "\"$0\""),
        CLEAN.replace("\n", ",,,\n"),
        CLEAN.replace("\n", "\n\n,,,,,,\n"),
        CLEAN.replace(",", "\u00A0, "),
        "Enrolments, autumn; all schools\n\n" + CLEAN,
        CLEAN + "\u001A",
        HEADER + FIRST + HEADER + SECOND,
        HEADER.toUpperCase(Locale.ROOT).replace('_', ' ') + FIRST + SECOND.replace("New", "NEW"),
        HEADER.replace('_', '-')
            + FIRST.replace("04/05/2002", "4 May 2002")
            + SECOND.replace("25/11/2003", "2003-11-25 00:00:00"),
        CLEAN.replaceAll("(?m)^([^,]+),(.*)$", "$2,$1"));
  }

  @ParameterizedTest
  @MethodSource("sameTable")
  void everyLayoutReadsAsTheCleanFileInEveryUnicodeEncoding(String text) {
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-16", "x-UTF-16LE-BOM")) {
      assertThat(Reads.of(text.getBytes(Charset.forName(encoding))).records())
          .as(encoding)
          .isEqualTo(Reads.of(CLEAN).records());
    }
  }

  @Test
  void windows1252IsReadWithANoticeEvenIfItsFirstAccentComesLate() {
    Reads reads = Reads.of((HEADER + SECOND.repeat(20_000) + FIRST).getBytes(WINDOWS));
    assertThat(reads.records()).last().isEqualTo(Reads.of(CLEAN).records().get(0));
    assertThat(reads.notices()).singleElement().asString().contains("Windows-1252");
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        arguments("", "empty"),
        arguments(HEADER, "no data rows"),
        arguments(FIRST + SECOND, "No header"),
        arguments(FIRST + HEADER + SECOND, "Line 1 is a record"),
        arguments(CLEAN.replace("surname", "family"), "surname is missing"),
        arguments(
            CLEAN.replace("record_type", "record_type,Record Type"), "record_type is there twice"),
        arguments("id,programme_name,record_type\nL500,Social work,New", "programmes file"),
        arguments(CLEAN + "surname,forename,id\n", "two different headers"),
        arguments(CLEAN.replace("Ravi", "\"Ravi"), "line 3 has a quote"),
        arguments(CLEAN.replace("Zoë", "\"Zoë").replace("Ravi", "Ravi\""), "line 2 has a quote"),
        arguments(
            HEADER
                + FIRST.replace("30/06", "06/07")
                + SECOND.replace("25/11", "11/25").replace("30/06", "06/30"),
            "month first"),
        arguments(HEADER + FIRST.replace("Zoë", ""), "ERR102"),
        arguments(HEADER.strip() + ",x".repeat(194) + "\n" + FIRST, "200 columns"),
        arguments("%PDF-1.7\n" + CLEAN, "PDF"),
        arguments("<html><table><tr><td>id", "web page"));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void aRefusalNamesItsCause(String text, String cause) {
    assertThatThrownBy(() -> Reads.of(text))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause);
  }

  @Test
  void bytesThatCouldOnlyBeGuessedAtAreRefused() throws IOException {
    var mixed = new ByteArrayOutputStream();
    mixed.write(CLEAN.getBytes(UTF_8));
    mixed.write(FIRST.getBytes(WINDOWS));
    assertThatThrownBy(() -> Reads.of(mixed.toByteArray())).hasMessageContaining("mixes encodings");
    assertThatThrownBy(() -> Reads.of(CLEAN.getBytes(Charset.forName("x-MacRoman"))))
        .hasMessageContaining("Macintosh");
    assertThatThrownBy(() -> Reads.of(CLEAN.replace("Zoë", "张小明").getBytes(Charset.forName("GBK"))))
        .hasMessageContaining("another alphabet");
    assertThatThrownBy(() -> Reads.of(HexFormat.of().parseHex("d0cf11e0a1b11ae10000")))
        .hasMessageContaining(".xls");
  }

  @ParameterizedTest
  @CsvSource({
    "0070002, 1.23457E+11, ERR108, exponent",
    "0070002, #N/A, ERR108, spreadsheet",
    "25/11/2003, 25/11/03, ERR104, four-digit year",
    "25/11/2003, 37950, ERR104, serial number",
    "New, 'New,extra', ERR150, more filled cells"
  })
  void aDamagedRowIsRejectedAlone(String good, String bad, String code, String cause) {
    Reads reads = Reads.of(HEADER + FIRST + SECOND.replace(good, bad));
    assertThat(reads.records().get(0)).containsEntry("id", "0070001");
    assertThat(reads.records().get(1).get(code)).contains(cause);
  }

  @Test
  void aQuotedCellMayHoldAnythingAndLinesAreStillCounted() {
    Reads reads =
        Reads.of(
            HEADER.strip()
                + ",address,Shoe size\n"
                + FIRST.strip()
                + ",\"\"\"Elms\"\", 1 High St\nFibchester\"\n"
                + SECOND);
    assertThat(reads.records().get(0)).containsEntry("address", "\"Elms\", 1 High St\nFibchester");
    assertThat(reads.lines()).containsExactly(2, 4);
    assertThat(reads.notices()).containsExactly("Unknown columns were ignored: Shoe size");
  }

  @Test
  void aFileOfLeaversNeedsOnlyTwoColumns() {
    assertThat(Reads.of("id;record_type\nU1;Temp_delete").records())
        .containsExactly(Map.of("id", "U1", "record_type", "Temp_delete"));
  }

  @Test
  void aFileOfTooManyRowsIsRefused() {
    assertThatThrownBy(() -> Reads.of("id,record_type\n" + "1,Temp_delete\n".repeat(500_001)))
        .hasMessageContaining("500,000 rows");
  }
}
