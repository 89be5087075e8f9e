package org.unionroll.it.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Fields.student;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.Organiser;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.Result;
import org.unionroll.it.harness.TestUnion;

class AnalyticsIT {
  private static final TestUnion UNION = Product.emptyUnion();
  private static final Organiser ORGANISER = Organiser.of(UNION);

  /** 23 current students in Ash Court, 12 in Riverside, 2 in Zed House and 8 in no hall. */
  @BeforeAll
  static void sendStudents() {
    UNION.send(
        TestUnion.PROGRAMMES, List.of(Fields.programme("P1", "Law").with("faculty_name", "Arts")));
    send(
        "A",
        20,
        "hall_of_residence",
        "Ash Court",
        "nationality",
        "FR",
        "domicile_country",
        "EN",
        "programme_id",
        "P1");
    send(
        "B",
        3,
        "hall_of_residence",
        "ASH COURT",
        "dob",
        LocalDate.now(ZoneOffset.UTC).minusYears(19).toString());
    send("C", 12, "hall_of_residence", "Riverside", "domicile_country", "SW");
    send("D", 2, "hall_of_residence", "Zed House");
    send("E", 8);
    send("F", 9, "hall_of_residence", "Riverside");
    send("F", 9, "record_type", "Temp_delete");
  }

  @Test
  void currentStudentsAreCountedToTheNearestFive() {
    assertThat(ORGANISER.rows("analytics/hall_of_residence", "value", "count"))
        .containsExactly("Ash Court 25", "Riverside 10", "(pooled) 0", "null 10");
    assertThat(ORGANISER.rows("analytics/nationality", "value", "label", "count"))
        .containsExactly("FR France 20", "SW Scotland 10", "null Not sent 15");
    assertThat(ORGANISER.rows("analytics/age_band", "value", "count"))
        .containsExactly("20 and under 5", "30 and over 40");
    assertThat(ORGANISER.rows("analytics/faculty_name", "value", "count"))
        .containsExactly("Arts 20", "null 25");
    assertThat(
            ORGANISER
                .get("analytics/faculty_name")
                .json()
                .getJsonObject("meta")
                .getBoolean("too_few"))
        .isTrue();
    assertThat(ORGANISER.get("analytics/postcode").refusal(400)).contains("postcode");
  }

  @Test
  void aGroupIsLeftOutUntilItCovers25People() {
    String club =
        ORGANISER.add("groups", "{'name': 'Rowing', 'membership_types': [{'name': 'Crew'}]}");
    String path = "analytics/hall_of_residence?beside=" + club.replace("s/", "-");
    join(Stream.concat(ids("A", 20), ids("C", 4)));
    assertThat(ORGANISER.rows(path, "beside")).containsOnly("null");
    join(Stream.of("D0"));
    assertThat(ORGANISER.rows(path, "value", "beside"))
        .containsExactly("Ash Court 20", "Riverside 5", "(pooled) 0", "null 0");
  }

  @Test
  void aRollCountsEachVoterOnce() {
    String election =
        ORGANISER.add(
            "elections",
            "{'name': 'Halls', 'posts': [{'name': 'A'}, {'name': 'B', 'current_students_only': false}]}");
    String path = "analytics/hall_of_residence?beside=" + election.replace("s/", "-");
    ORGANISER.get(path).refusal(409);
    // These students all have one name and birth date, of which a freeze warns.
    ORGANISER.post(election + "/freeze", "{'despite_warnings': true}").expect(200);
    assertThat(ORGANISER.rows(path, "value", "count", "beside"))
        .contains("Ash Court 25 25", "Riverside 10 20");
  }

  private static void send(String prefix, int count, Object... fields) {
    UNION
        .send(
            ids(prefix, count)
                .map(id -> student(id).with("dob", "03/04/1980").with(fields))
                .toList())
        .forEach(Result::stored);
  }

  private static void join(Stream<String> ids) {
    UNION.send(
        "/api/json/upload/group_joins",
        ids.map(
                id ->
                    Fields.of(
                        "univ_id",
                        id,
                        "group_name",
                        "Rowing",
                        "membership_type_category",
                        "Crew",
                        "create_user_email",
                        "cox@union.example"))
            .toList());
  }

  private static Stream<String> ids(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(number -> prefix + number);
  }
}
