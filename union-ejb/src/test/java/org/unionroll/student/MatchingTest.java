package org.unionroll.student;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Stored are Ann Lee (id a1, ann@, born 1999, once a0 and old@) and Bo Khan (b2, bo@, born 2002).
 */
class MatchingTest {
  private static final MatchDetails ANN = details("a1 ann Ann Lee 1999");
  private static final MatchDetails BO = details("b2 bo Bo Khan 2002");

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          neither key                       | STORE | x9 new Ann Lee 1999    | current |                        | NOBODY
          both keys, whatever else          | STORE | a1 ann Zed Ray 2006    | current |                        | ID_HOLDER
          a new id                          | STORE | x9 ann Ann Lee 1999    | current |                        | EMAIL_HOLDER
          a new id and surname              | STORE | x9 ann Ann Ray 1999    | left    |                        | EMAIL_HOLDER
          case, accents and a second name   | STORE | x9 ann ÁNN_Mae Lee 1999| current |                        | EMAIL_HOLDER
          a namesake, holder current        | STORE | x9 ann Ann Lee 2006    | current |                        | EMAIL_TAKEN
          a twin, holder current            | STORE | x9 ann Amy Lee 1999    | current |                        | EMAIL_TAKEN
          a namesake, holder gone           | STORE | x9 ann Ann Lee 2006    | left    |                        | NEWCOMER
          a twin, holder gone               | STORE | x9 ann Amy Lee 1999    | left    |                        | NEWCOMER
          a new address                     | STORE | a1 new Ann Lee 1999    | current |                        | ID_HOLDER
          a marriage                        | STORE | a1 new Ann Ray 1999    | current |                        | ID_HOLDER
          a new forename and address        | STORE | a1 new Al Lee 1999     | current |                        | ID_HOLDER
          a corrected dob and a new address | STORE | a1 new Ann Lee 1998    | current |                        | ID_HOLDER
          a mistyped id                     | STORE | a1 new Zed Ray 2006    | current |                        | ID_TAKEN
          only the surname agrees           | STORE | a1 new Zed Lee 2006    | left    |                        | ID_TAKEN
          only the dob agrees               | STORE | a1 new Zed Ray 1999    | current |                        | ID_TAKEN
          two students                      | STORE | a1 bo Ann Lee 1999     | current |                        | BOTH_TAKEN
          her old address, now Bo's         | STORE | a1 old Ann Lee 1999    | current |                        | BOTH_TAKEN
          an unreadable dob decides nothing | STORE | x9 ann Ann Lee -       | current |                        | EMAIL_HOLDER
          the upload sends her own id too   | STORE | x9 ann Ann Lee 1999    | current | a1 ann Ann Lee 1999    | EMAIL_TAKEN
          it has stored her already         | STORE | x9 ann Ann Lee 1999    | settled |                        | EMAIL_TAKEN
          it brings the leaver back         | STORE | x9 ann Zed Ray 2006    | left    | a1 ann Ann Lee 1999    | EMAIL_TAKEN
          it brings her back with a new id  | STORE | x9 ann Zed Ray 2006    | left    | p7 ann Ann Lee 1999    | EMAIL_TAKEN
          another's row has her id in error | STORE | x9 ann Ann Lee 1999    | current | a1 zed Zed Ray 2006    | EMAIL_HOLDER
          her twin under her id, then her   | STORE | a1 amy Amy Lee 1999    | current | a1 ann Ann Lee 1999    | ID_TAKEN
          her twin, then her with a new id  | STORE | a1 amy Amy Lee 1999    | current | p7 ann Ann Lee 1999    | ID_TAKEN
          her, then her twin under her id   | STORE | a1 amy Amy Lee 1999    | settled |                        | ID_TAKEN
          her namesake under her id, then her | STORE | a1 new Ann Lee 2006  | current | a1 ann Ann Lee 1999    | ID_TAKEN
          her, then her namesake            | STORE | a1 new Ann Lee 2006    | settled |                        | ID_TAKEN
          two addresses and one forename    | STORE | a1 new Ann Lee 1999    | settled | a1 ann Ann Lee 1999    | ID_HOLDER
          a delete by id                    | TEMP_DELETE | a1 - - - -       | current |                        | ID_HOLDER
          a delete by address               | PERMANENT_DELETE | - ann - - - | current |                        | EMAIL_HOLDER
          a delete of two students          | TEMP_DELETE | a1 bo - - -      | current |                        | BOTH_TAKEN
          a delete after she passed it on   | PERMANENT_DELETE | a1 old - - -| left    |                        | ID_HOLDER
          a delete of her old id            | TEMP_DELETE | a0 ann - - -     | current |                        | OLD_ENROLMENT
          an erasure of her old id          | PERMANENT_DELETE | a0 ann - - -| current |                        | OLD_ENROLMENT
          a delete with an unknown id       | TEMP_DELETE | x9 ann - - -     | current |                        | EMAIL_HOLDER
          the last holder, deleted again    | TEMP_DELETE | x9 ann Ann Lee 1990 | current |                     | NOBODY
          an erasure with an unknown id     | PERMANENT_DELETE | x9 ann - - -| current |                        | EMAIL_TAKEN
          an erasure of someone else        | PERMANENT_DELETE | a1 zed Zed Ray 2006 | current |                | ID_TAKEN
          """)
  void decides(
      String name,
      Instruction instruction,
      String sent,
      String ann,
      String other,
      Matching.Verdict expected) {
    MatchDetails record = details(sent);
    var annHolder =
        new Stored(
            1,
            ANN,
            !ann.equals("left"),
            ann.equals("settled"),
            other == null ? List.of() : List.of(details(other)));
    var boHolder = new Stored(2, BO, true, false, List.of());
    Matching.Holder byId = record.hasIdOf(ANN) ? annHolder : null;
    Matching.Holder byEmail = record.hasEmailOf(ANN) ? annHolder : null;
    if (record.hasEmailOf(BO) || "old".equals(record.email())) {
      byEmail = boHolder;
    }

    assertThat(Matching.of(instruction, record, byId, byEmail)).as(name).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "a1 ann Zed Ray 2006, true",
    "a1 - Ann - -, true",
    "a1 new Ann Ray 1999, true",
    "a1 new Zed Ray 1999, false",
    "x9 ann Ann Ray 1999, true",
    "x9 ann Ann Lee 2006, false",
    "- ann - - -, true",
    "x9 new Ann Lee 1999, false"
  })
  void aRowIsAboutHerUnlessItShowsOtherwise(String row, boolean expected) {
    assertThat(Matching.isAbout(details(row), ANN)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"Søren, Soren", "Łukasz, LUKASZ", "Siân, Sian", "Zoë_Ann, zoe"})
  void aSystemWithoutAccentsSendsTheSameForename(String one, String other) {
    assertThat(details("- - " + one + " - -").agreesInForename(details("- - " + other + " - -")))
        .isTrue();
  }

  /** From "id mailbox forename surname dob", where a dash is nothing and an underscore a space. */
  private static MatchDetails details(String words) {
    List<String> parts =
        Arrays.stream(words.split(" "))
            .map(word -> word.equals("-") ? null : word.replace('_', ' '))
            .toList();
    return new MatchDetails(parts.get(0), parts.get(1), parts.get(2), parts.get(3), parts.get(4));
  }

  private record Stored(
      long uid,
      MatchDetails details,
      boolean isStaying,
      boolean isSettled,
      List<MatchDetails> otherRecords)
      implements Matching.Holder {
    @Override
    public boolean usedToHave(StudentField field, String key) {
      return uid == 1 && key.equals(field == StudentField.ID ? "a0" : "old");
    }
  }
}
