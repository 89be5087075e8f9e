package org.unionroll.upload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as registries' own tools write them. */
class ToolExportTest {
  private static final String HEADER =
      "id,forename,surname,dob,institution_email,end_date,record_type";
  private static final String IMA = "K1,Ima,Osei,21/09/2003,ima@fibchester.example,30/06/2033,New";
  private static final String TOM = "K2,Tom,Reid,02/02/2002,tom@fibchester.example,30/06/2033,New";
  private static final List<Map<String, String>> BOTH = Reads.of(lines(HEADER, IMA, TOM)).records();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--,----,---",
        "-----+-----+-----",
        "(2 rows affected)",
        "(1 row(s) affected)",
        "(2 rows)",
        "2 rows selected.",
        "2 rows in set (0.01 sec)",
        "SQL> spool off",
        "Completion time: 2030-01-15T09:00:00",
        "Applied filters: Status is Enrolled"
      })
  void whatAToolPutsRoundATableIsSkippedWithANotice(String line) {
    Reads reads = Reads.of(lines(HEADER, line, IMA, TOM, "", line));

    assertThat(reads.records()).isEqualTo(BOTH);
    assertThat(reads.notices()).singleElement().asString().contains("skipped");
  }

  @Test
  void aRowThatIsOnlyCutShortIsStillRejected() {
    assertThat(Reads.of(lines(HEADER, IMA, "K2")).records().get(1)).containsKey("ERR107");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ID*,Forename *,Surname,DOB (dd/mm/yyyy),InstitutionEmail,End-Date [required],RecordType",
        "Student No.,Given name,Family name,Date of birth,Email address,Course end date,Record type"
      })
  void otherSpellingsOfTheHeadingsReadTheSame(String header) {
    assertThat(Reads.of(lines(header, IMA, TOM)).records()).isEqualTo(BOTH);
  }

  @Test
  void anEverydayHeadingIsNamedInANoticeAndNeverDisplacesAField() {
    assertThat(Reads.of(lines(HEADER.replace("forename", "First Name"), IMA)).notices())
        .containsExactly("Headings were taken to mean fields: First Name as forename");

    Reads reads =
        Reads.of(
            lines(HEADER + ",Student Number,Hall,ID (old),Note,Note", IMA + ",9,Elm,8,a,b", TOM));
    assertThat(reads.records()).isEqualTo(BOTH);
    assertThat(reads.notices())
        .containsExactly("Unknown columns were ignored: Student Number, Hall, ID (old), Note");
  }

  @Test
  void aRefusalNamesTheHeadingsThatItSaw() {
    assertThatThrownBy(() -> Reads.of(lines("Enrolments", "REF,GIVEN,FAMILY", "K1,Ima,Osei")))
        .hasMessageContaining("seen were: REF, GIVEN, FAMILY");
    assertThatThrownBy(() -> Reads.of(lines(HEADER.replace("dob", "Born"), IMA)))
        .hasMessageContainingAll("dob is missing", "surname, Born");
  }

  @Test
  void anUnquotedCommaIsCaughtEvenWhenTheCellThatItPushesOutIsEmpty() {
    String header = HEADER + ",department,ethnicity";

    assertThat(
            Reads.of(lines(header, IMA + ",Law,", TOM + ",Film, Media,"))
                .records()
                .get(1)
                .get("ERR150"))
        .contains("more cells");
    assertThat(Reads.of(lines(header, IMA + ",Law,,", TOM + ",Film,,")).records())
        .allMatch(record -> record.containsKey("department"));
  }

  @Test
  void bothHalvesOfARowWithAnUnquotedLineBreakAreRejected() {
    Reads reads =
        Reads.of(
            lines(
                HEADER + ",address,postcode",
                IMA + ",1 Top St,",
                TOM + ",Flat 9",
                "2 Low St,N1 1AA"));

    assertThat(reads.records().subList(1, 3))
        .allMatch(record -> record.get("ERR150").contains("line break"));
  }

  @Test
  void twoWholeRowsThatHappenToAddUpAreNot() {
    String header = HEADER + ",gender,department,ethnicity,address,postcode,finalist";

    assertThat(Reads.of(lines(header, IMA, TOM)).records()).isEqualTo(BOTH);
  }

  @Test
  void monthFirstDatesAreJudgedAColumnAtATime() {
    assertThatThrownBy(
            () ->
                Reads.of(
                    lines(
                        HEADER, IMA, TOM.replace("02/02", "02/22"), TOM.replace("02/02", "11/30"))))
        .hasMessageContaining("month first (see line 3)");
  }

  @Test
  void nulBytesForEmptyTextAreBlank() {
    String empties = ",\0,\0,\0";

    assertThat(
            Reads.of(lines(HEADER + ",department,ethnicity,address", IMA + empties, TOM + empties))
                .records())
        .isEqualTo(BOTH);
  }

  @Test
  void namibiaIsDoubtedOnlyIfOtherColumnsSayNaToo() {
    String header = HEADER + ",nationality,department";

    assertThat(Reads.of(lines(header, IMA + ",NA,Law")).notices()).isEmpty();
    assertThat(Reads.of(lines(header, IMA + ",NA,NA")).notices())
        .singleElement()
        .asString()
        .contains("Namibia");
  }

  private static String lines(String... lines) {
    return String.join("\r\n", lines) + "\r\n";
  }
}
