package org.unionroll.it.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Fields.student;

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
import org.unionroll.it.harness.Visitor;

class EligibilityIT {
  private static final TestUnion UNION = Product.emptyUnion();
  private static final Organiser ORGANISER = Organiser.of(UNION);

  @BeforeAll
  static void sendStudents() {
    UNION.send(
        TestUnion.PROGRAMMES,
        List.of(
            Fields.programme("L500", "Social work").with("school_name", "Social Studies"),
            Fields.programme("G100", "Maths"),
            Fields.programme("G101", "Maths")));
    UNION.send(
        List.of(
            student("ann")
                .with(
                    "study_type",
                    "UG",
                    "programme_id",
                    "l500",
                    "hall_of_residence",
                    "Ash Court",
                    "domicile_country",
                    "SW"),
            student("bo")
                .with(
                    "study_type",
                    "PGT",
                    "programme_id",
                    "G100",
                    "gender",
                    "F",
                    "programme_level",
                    "1"),
            student("cy")
                .with(
                    "study_type",
                    "PGR",
                    "hall_of_residence",
                    "ASH COURT",
                    "dob",
                    LocalDate.now(ZoneOffset.UTC).minusYears(17).toString()),
            student("left").with("study_type", "PGT"),
            student("left").with("record_type", "Temp_delete"),
            student("gone"),
            student("gone").with("record_type", "Permanent_delete")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          3 | {'current_student': true}
          1 | {'current_student': false}
          4 | {'all': []}
          0 | {'any': []}
          3 | {'min_age': 18}
          2 | {'field': 'study_type', 'in': ['pgt']}
          2 | {'field': 'hall_of_residence', 'in': ['ash court']}
          2 | {'not': {'field': 'hall_of_residence', 'in': ['ash court']}}
          1 | {'field': 'domicile_country', 'in': ['Scotland']}
          1 | {'field': 'gender', 'in': ['female']}
          1 | {'field': 'programme_level', 'in': [1]}
          1 | {'field': 'school_name', 'in': ['social studies']}
          1 | {'user_group': 'social work'}
          2 | {'user_group': 'Postgraduates'}
          1 | {'user_group': 'Deleted Students'}
          1 | {'all': [{'current_student': true}, {'field': 'study_type', 'in': ['PGT']}]}
          2 | {'any': [{'user_group': 'Undergraduates'}, {'not': {'min_age': 18}}]}
          """)
  void aRuleAdmitsTheRightNumber(int count, String rule) {
    assertThat(ORGANISER.count(rule)).isEqualTo(count);
  }

  @Test
  void aNoHasEveryReasonInWordsForTheStudent() {
    String rule =
        "{'all': [{'current_student': true}, {'min_age': 18}, {'field': 'hall_of_residence', 'in': ['Ash Court']}]}";
    assertThat(ORGANISER.reasons("ANN", rule)).isEmpty();
    assertThat(ORGANISER.reasons("cy", rule)).containsExactly("You must be 18 or over.");
    assertThat(ORGANISER.reasons("left", rule))
        .containsExactly(
            "You must be a current student, but your university has withdrawn your record.",
            "Your hall of residence must be Ash Court, but your university has not sent your hall of residence.");
    assertThat(
            ORGANISER.reasons(
                "bo", "{'any': [{'not': {'min_age': 21}}, {'field': 'finalist', 'in': ['Y']}]}"))
        .containsExactly(
            "You must be under 21, or your finalist status must be Yes.",
            "Your university has not sent your finalist status.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          shoe_size       | {'field': 'shoe_size', 'in': ['9']}
          PhD             | {'field': 'study_type', 'in': ['PhD']}
          Atlantis        | {'field': 'nationality', 'in': ['Atlantis']}
          at least one    | {'field': 'gender', 'in': []}
          must be a list  | {'field': 'gender', 'in': 'F'}
          both field      | {'field': 'gender'}
          Wizards         | {'user_group': 'Wizards'}
          more than one   | {'user_group': 'Maths'}
          Quidditch       | {'member_of': 'Quidditch'}
          whole number    | {'min_age': 1e999999999}
          max_age         | {'max_age': 30}
          with all or any | {'min_age': 18, 'current_student': true}
          a key twice     | {'min_age': 18, 'min_age': 21}
          an object       | {'not': []}
          an object       | {}
          rule is missing | null
          """)
  void aBadRuleIsRefusedWithItsCause(String cause, String rule) {
    assertThat(ORGANISER.post("eligibility/count", "{'rule': %s}", rule).refusal(400))
        .contains(cause);
  }

  @Test
  void aRulePastTheLimitIsRefusedAndOneWithinItWorks() {
    assertThat(ORGANISER.count("{'any': [" + "{'min_age': 18},".repeat(498) + "{'min_age': 18}]}"))
        .isEqualTo(3);
    assertThat(ORGANISER.count("{'not': ".repeat(30) + "{'min_age': 18}" + "}".repeat(30)))
        .isEqualTo(3);
    assertThat(
            ORGANISER
                .post(
                    "eligibility/count",
                    "{'rule': {'any': [%s{'min_age': 18}]}}",
                    "{'min_age': 18},".repeat(499))
                .refusal(400))
        .contains("at most 500 conditions");
  }

  @Test
  void theUnknownAndTheErasedAreNotFoundAndAskingNeedsTheRight() {
    for (String id : List.of("nobody", "gone")) {
      ORGANISER.post("eligibility/check", "{'id': '%s', 'rule': {'all': []}}", id).refusal(404);
    }
    new Organiser(UNION.as("uploader"))
        .post("eligibility/count", "{'rule': {'all': []}}")
        .refusal(403);
    for (String kind : List.of("user_groups", "groups", "elections", "events")) {
      assertThat(new Organiser(UNION.as("reader")).post(kind, "{}").refusal(403))
          .contains("organise");
    }
  }

  @Test
  void aCustomUserGroupFollowsItsRuleOrItsListAndServesOtherRules() {
    String listed =
        ORGANISER.add("user_groups", "{'ug_name': 'Officers', 'ids': ['ANN', ' cy ', 'ann']}");
    String ruled =
        ORGANISER.add(
            "user_groups",
            "{'ug_name': 'Adult officers', 'rule': {'all': [{'user_group': 'Officers'}, {'min_age': 18}]}}");
    assertThat(ORGANISER.rows(ruled + "/user_group_memberships", "id")).containsExactly("ann");

    assertThat(
            ORGANISER.put(listed, "{'ug_name': 'Committee', 'ids': ['bo', 'typo']}").refusal(400))
        .contains("typo");
    assertThat(Visitor.asAdminOf(UNION).open("/admin/calls").text())
        .contains("no student has these ids")
        .doesNotContain("typo");
    assertThat(ORGANISER.rows(listed + "/user_group_memberships", "id"))
        .containsExactly("ann", "cy");

    ORGANISER.put(listed, "{'ug_name': 'Committee', 'ids': ['bo']}").expect(200);
    assertThat(ORGANISER.rows(ruled + "/user_group_memberships", "id")).containsExactly("bo");
    assertThat(ORGANISER.rows("user_groups", "ug_name", "ug_type", "members"))
        .contains("Committee custom 1", "Postgraduates built_in 2");
    assertThat(ORGANISER.post("user_groups", "{'ug_name': 'alumni', 'ids': []}").refusal(409))
        .contains("already");
  }

  @Test
  void aProgrammeTakesNoNameFromABuiltInOrCustomUserGroup() {
    TestUnion union = Product.emptyUnion();
    var organiser = Organiser.of(union);
    union.send(
        List.of(
            student("ann").with("study_type", "PGT"),
            student("bo").with("programme_id", "P1"),
            student("cy").with("programme_id", "P1"),
            student("di").with("programme_id", "Alumni")));
    organiser.add("user_groups", "{'ug_name': 'Officers', 'ids': ['ann', 'bo', 'cy']}");
    union.send(
        TestUnion.PROGRAMMES,
        List.of(Fields.programme("P1", "POSTGRADUATES"), Fields.programme("P2", "Officers")));

    assertThat(organiser.count("{'user_group': 'Postgraduates'}")).isOne();
    assertThat(organiser.count("{'user_group': 'officers'}")).isEqualTo(3);
    assertThat(organiser.count("{'user_group': 'Alumni'}")).isZero();
    String programme =
        organiser.rows("user_groups", "ug_name", "ug_id").stream()
            .filter(row -> row.startsWith("POSTGRADUATES "))
            .findFirst()
            .orElseThrow();
    assertThat(organiser.count("{'user_group': " + programme.split(" ")[1] + "}")).isEqualTo(2);
  }

  @Test
  void aUserGroupCannotReferToItselfOrBeDeletedFromUnderARule() {
    String inner = ORGANISER.add("user_groups", "{'ug_name': 'Inner', 'rule': {'min_age': 18}}");
    String outer =
        ORGANISER.add("user_groups", "{'ug_name': 'Outer', 'rule': {'user_group': 'Inner'}}");
    for (String name : List.of("Inner", "Outer")) {
      assertThat(
              ORGANISER
                  .put(
                      inner,
                      "{'ug_name': 'Inner', 'rule': {'not': {'user_group': '" + name + "'}}}")
                  .refusal(400))
          .contains("refers to itself");
    }
    assertThat(ORGANISER.delete(inner).refusal(409)).contains("the user group Outer");

    String club =
        ORGANISER.add(
            "groups",
            "{'name': 'Choir', 'membership_types': [{'name': 'Alto', 'rule': {'user_group': 'Outer'}}]}");
    String event =
        ORGANISER.add(
            "events",
            "{'name': 'Concert', 'ticket_types': [{'name': 'Stage', 'rule': {'member_of': 'Choir'}}]}");
    String election =
        ORGANISER.add(
            "elections",
            "{'name': 'AGM', 'posts': [{'name': 'Chair', 'rule': {'member_of': 'Choir'}}]}");
    assertThat(ORGANISER.delete(club).refusal(409))
        .contains("the post Chair in AGM", "the ticket type Stage of Concert");
    assertThat(ORGANISER.delete(outer).refusal(409)).contains("the membership type Alto of Choir");

    List.of(election, event, club, outer, inner)
        .forEach(path -> ORGANISER.delete(path).expect(200));
    ORGANISER.get(inner).refusal(404);
  }

  @Test
  void aUserGroupCannotGrowSoAsToTakeAnotherRulePastTheLimit() {
    String small = ORGANISER.add("user_groups", "{'ug_name': 'Small', 'rule': {'min_age': 18}}");
    ORGANISER.add(
        "user_groups",
        "{'ug_name': 'Wide', 'rule': {'any': [%s{'min_age': 99}]}}",
        "{'user_group': 'Small'},".repeat(200));
    assertThat(
            ORGANISER
                .put(small, "{'ug_name': 'Small', 'rule': {'not': {'min_age': 18}}}")
                .refusal(400))
        .contains("the user group Wide");
    assertThat(ORGANISER.count("{'user_group': 'Wide'}")).isEqualTo(3);
  }

  @Test
  void nothingOfOneUnionCanBeNamedOrReadInAnother() {
    var other = Organiser.of(Product.emptyUnion());
    List<String> theirs =
        List.of(
            other.add("user_groups", "{'ug_name': 'Theirs', 'ids': []}"),
            other.add("groups", "{'name': 'Theirs'}"),
            other.add("elections", "{'name': 'Theirs'}"),
            other.add("events", "{'name': 'Theirs'}"));
    for (String path : theirs) {
      ORGANISER.get(path).refusal(404);
      ORGANISER.delete(path).refusal(404);
    }
    ORGANISER.get(theirs.get(1) + "/memberships").refusal(404);
    ORGANISER.get("analytics/gender?beside=" + theirs.get(1).replace("s/", "-")).refusal(404);
    ORGANISER
        .post("eligibility/count", "{'rule': {'user_group': %s}}", theirs.get(0).split("/")[1])
        .refusal(400);
    ORGANISER.post("eligibility/count", "{'rule': {'member_of': 'Theirs'}}").refusal(400);
    assertThat(other.count("{'all': []}")).isZero();
  }
}
