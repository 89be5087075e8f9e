package org.unionroll.it.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Fields.student;

import jakarta.json.JsonObject;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.Organiser;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.TestUnion;

class EventsIT {
  private static final TestUnion UNION = Product.union("clubs");
  private static final Organiser SCANNER = new Organiser(UNION.as("scanner"));
  private static final String SEVENTEEN_YEARS_AGO =
      LocalDate.now(ZoneOffset.UTC).minusYears(17).toString();
  private static final String BALL =
      Organiser.of(UNION)
          .add(
              "events",
              """
              {'name': 'Ball', 'date': '2099-06-18', 'ticket_types': [
                {'name': 'Postgraduate', 'rule': {'user_group': 'Postgraduates'}},
                {'name': 'Adult', 'rule': {'min_age': 18}, 'guests_allowed': true}]}""");

  @BeforeAll
  static void sendStudents() {
    UNION.send(
        List.of(
            student("E1").with("library_card", "L1"),
            student("E2").with("dob", SEVENTEEN_YEARS_AGO)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'id': 'e1'}           | true  | false true
          {'library_card': 'l1'} | true  | false true
          {'guest': true}        | true  | false true
          {'id': 'E2'}           | false | false false
          """)
  void eachTicketIsJudgedAndAStudentCannotPassAsAGuest(
      String who, boolean eligible, String tickets) {
    JsonObject answer = SCANNER.post(BALL + "/check", who).expect(200).json();
    assertThat(answer.getBoolean("eligible")).isEqualTo(eligible);
    assertThat(
            answer
                .getJsonArray("ticket_types")
                .getValuesAs((JsonObject ticket) -> ticket.get("eligible").toString()))
        .containsExactly(tickets.split(" "));
  }

  @Test
  void oneTicketTypeCanBeAskedAbout() {
    JsonObject event = SCANNER.get(BALL).expect(200).json();
    assertThat(event.getString("date")).isEqualTo("18/06/2099");
    assertThat(
            Organiser.reasonsOf(
                SCANNER.post(
                    BALL + "/check",
                    "{'guest': true, 'ticket_type_id': %s}",
                    event.getValue("/ticket_types/0/ticket_type_id"))))
        .containsExactly("We have no student record for you, and this ticket is not for guests.");
    SCANNER.post(BALL + "/check", "{'guest': true, 'ticket_type_id': 0}").refusal(404);
  }

  @Test
  void aScannerLearnsANameAndCannotReadTheRegister() {
    assertThat(SCANNER.post(BALL + "/check", "{'id': 'E1'}").json().getString("name"))
        .isEqualTo("Ann Peters");
    SCANNER.post(BALL + "/check", "{'library_card': 'L404'}").refusal(404);
    SCANNER.get("users").refusal(403);
    SCANNER.post("eligibility/count", "{'rule': {'all': []}}").refusal(403);
  }

  @Test
  void aScannerIsGivenANameOnlyForSomeoneCurrentOrEligible() {
    long adult = withdrawn(student("E3"));
    long child = withdrawn(student("E4").with("dob", SEVENTEEN_YEARS_AGO));
    String check = BALL + "/check";

    assertThat(SCANNER.post(check, "{'id': 'E2'}").json()).as("current").containsKey("name");
    assertThat(SCANNER.post(check, "{'uid': %d}", adult).json()).as("eligible").containsKey("name");
    for (String neither :
        List.of(
            "{'uid': " + child + "}",
            "{'id': 'E4'}",
            "{'id': 'E3', 'ticket_type_id': %s}"
                .formatted(SCANNER.get(BALL).json().getValue("/ticket_types/0/ticket_type_id")))) {
      assertThat(SCANNER.post(check, neither).expect(200).json())
          .containsOnlyKeys("eligible", "reasons", "ticket_types", "uid");
    }
    assertThat(Organiser.of(UNION).post(check, "{'id': 'E4'}").json())
        .as("a key that can read the register")
        .containsKey("name");
  }

  @Test
  void aMistakeInAnyPartLeavesNoEvent() {
    var organiser = Organiser.of(UNION);
    assertThat(organiser.post("events", "{'name': 'Gig', 'date': '31/02/2030'}").refusal(400))
        .contains("impossible date");
    assertThat(
            organiser
                .post("events", "{'name': 'Gig', 'ticket_types': [{'name': 'A', 'guests': true}]}")
                .refusal(400))
        .contains("guests_allowed");
    assertThat(
            organiser
                .post("events", "{'name': 'Gig', 'ticket_types': [{'name': 'A'}, {'name': 'a'}]}")
                .refusal(409))
        .contains("already");
    assertThat(organiser.rows("events", "name")).containsExactly("Ball");
  }

  private static long withdrawn(Fields student) {
    long uid = UNION.send(student).stored();
    UNION.send(student.with("record_type", "Temp_delete")).stored();
    return uid;
  }
}
