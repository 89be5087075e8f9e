package org.unionroll.it.api;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Answer;
import org.unionroll.it.harness.Api;
import org.unionroll.it.harness.Crowd;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.Organiser;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.Result;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Visitor;

/** The groups are those of the set-up file, in {@link Product}. */
class GroupJoinsIT {
  private static final String JOINS = "/api/json/upload/group_joins";
  private static final TestUnion UNION = Product.union("clubs");
  private static final Organiser ORGANISER = Organiser.of(UNION);
  private static final String CHESS = "groups/" + ORGANISER.rows("groups", "group_id").get(0);
  private static final String HIKING = "groups/" + ORGANISER.rows("groups", "group_id").get(1);
  private static final AtomicInteger NUMBERS = new AtomicInteger();

  private final String id = "J" + NUMBERS.incrementAndGet();
  private final long uid = UNION.send(Fields.student(id)).stored();
  private final Fields chess =
      Fields.of(
          "univ_id",
          id,
          "group_name",
          "CHESS",
          "membership_type_category",
          "standard",
          "create_user_email",
          "sec@union.example");
  private final Fields hiking =
      chess.with(
          "group_name",
          "Hiking Club",
          "membership_type_category",
          "Silver",
          "next_of_kin_name",
          "Maeve Kin",
          "next_of_kin_relationship",
          "Mother",
          "next_of_kin_address",
          "1 High St\nLeeds",
          "next_of_kin_work_no",
          "0113 496 0000");

  @Test
  void anAcceptedJoinIsActiveAtOnceAndRecordsWhoAddedIt() {
    Answer answer =
        UNION
            .as("fair")
            .post(JOINS, Fields.json(List.of(chess.with("membership_type_category", "Team"))));
    assertThat(answer.rows())
        .containsExactly(
            Answer.parse(
                "{\"univ_id\": \"%s\", \"group_name\": \"CHESS\", \"status\": \"Success\", \"error\": null}"
                    .formatted(id)));
    assertThat(
            ORGANISER.rows(
                CHESS + "/memberships?status=active", "id", "membership_type", "added_by"))
        .contains(id + " Team sec@union.example");
    assertThat(ORGANISER.reasons(id, "{'member_of': 'chess'}")).isEmpty();
  }

  @Test
  void anUploadWithNothingToLookUpOrNothingToFindIsRejected() {
    for (String name : List.of("", "nobody")) {
      assertThat(errorsOf(chess.with("univ_id", name, "group_name", name)))
          .containsExactly("Invalid univ_id", "Invalid group_name");
    }
  }

  @Test
  void aMembershipStandsInTheWayUntilItHasExpired() {
    String membership =
        CHESS
            + "/memberships/"
            + Organiser.id(
                ORGANISER
                    .post(CHESS + "/memberships", "{'id': '%s', 'membership_type': 'Team'}", id)
                    .expect(201)
                    .json(),
                "membership_id");
    assertThat(errorsOf(chess)).containsExactly("Your request for membership is being processed.");
    ORGANISER.post(membership + "/mark_paid", "").refusal(409);

    ORGANISER.post(membership + "/approve", "").expect(200);
    assertThat(errorsOf(chess))
        .containsExactly(
            "You have requested for group membership but payment not processed. Use shopping cart to process payment.");
    assertThat(ORGANISER.reasons(id, "{'member_of': 'Chess'}"))
        .containsExactly("You must be an active member of Chess.");

    ORGANISER.post(membership + "/mark_paid", "").expect(200);
    assertThat(errorsOf(chess)).containsExactly("Already a member of this group");

    ORGANISER.post(membership + "/block", "").expect(200);
    assertThat(errorsOf(chess)).containsExactly("Membership is Blocked");

    ORGANISER.post(membership + "/expire", "").expect(200);
    assertThat(errorsOf(chess)).isEmpty();
  }

  @Test
  void aJoinGetsAllOfItsErrorsInOrder() {
    UNION.send(
        List.of(
            Fields.student(id).with("dob", LocalDate.now(ZoneOffset.UTC).minusYears(17).toString()),
            Fields.of("id", id, "record_type", "Temp_delete")));
    assertThat(errorsOf(hiking.with("next_of_kin_name", "", "create_user_email", "")))
        .containsExactly(
            "next_of_kin_name can't be blank",
            "Invalid create_user_email",
            "Need to be over 18 years of age to join this group.",
            "Sorry! You do not have Credentials to join this group");
    assertThat(errorsOf(chess.with("membership_type_category", "Postgraduate")))
        .containsExactly("Sorry! You do not have Credentials to join this group");
  }

  @Test
  void laterJoinsOfAnUploadSeeEarlierOnes() {
    assertThat(
            UNION.send(
                JOINS, List.of(chess, chess, hiking.with("membership_type_category", "Leader"))))
        .extracting(Result::status)
        .containsExactly("Success", "Failed", "Success");
  }

  @Test
  void twoAppsThatSendTheSameJoinAtOnceMakeOneMember() {
    assertThat(Crowd.of(4, client -> errorsOf(chess))).filteredOn(List::isEmpty).hasSize(1);
  }

  @Test
  void aFileWaitsAndThenReportsItsRejectedRows() {
    Api fair = UNION.as("fair");
    String header = "Univ ID,Group Name,Membership Type Category,Create User Email\n";
    String rows =
        id + ",Chess,Standard,sec@union.example\n" + id + ",Polo,Standard,sec@union.example\n";
    FileImport file = FileImport.of(fair, fair.post("/api/csv/upload/group_joins", header + rows));
    assertThat(file.status()).isEqualTo("waiting");
    assertThat(file.run().totals()).isEqualTo("total=2 created=1 failure=1");
    assertThat(file.report("csv").text().lines().skip(1))
        .containsExactly(id + ",Polo,Standard,sec@union.example,3,Invalid group_name");

    assertThat(
            fair.post("/api/csv/upload/group_joins", header + id + ",Chess,Standard,sec\n")
                .refusal(422))
        .endsWith("has an error: Invalid create_user_email");
    fair.post(FileImport.STUDENTS, FileImport.HEADER + FileImport.row("U1")).refusal(403);
    fair.get("/api/" + CHESS).refusal(403);
  }

  @Test
  void erasureExpiresEveryMembershipAndLeavesNothingOfThePerson() {
    String friend = id + "-friend";
    UNION.send(Fields.student(friend));
    UNION.send(
        JOINS,
        List.of(
            chess,
            hiking,
            chess.with("univ_id", friend, "create_user_email", id + "@fibchester.example")));
    String listed = ORGANISER.add("user_groups", "{'ug_name': '%1$s', 'ids': ['%1$s']}", id);
    String rejected = UNION.api().post(JOINS, Fields.json(List.of(hiking))).header("X-Import-Id");
    assertThat(UNION.api().get("/api/imports/" + rejected + "/errors.csv").text())
        .contains("Maeve Kin");

    UNION.send(Fields.of("id", id, "record_type", "Temp_delete"));
    assertThat(ORGANISER.reasons(id, "{'member_of': 'Hiking Club'}")).isEmpty();
    UNION.send(Fields.of("id", id, "record_type", "Permanent_delete"));

    for (String club : List.of(CHESS, HIKING)) {
      assertThat(ORGANISER.rows(club + "/memberships", "uid", "id", "status", "added_by"))
          .contains(uid + " null expired null");
    }
    assertThat(ORGANISER.rows(CHESS + "/memberships", "id", "status", "added_by"))
        .contains(friend + " active null");
    assertThat(ORGANISER.get(listed + "/user_group_memberships").rows()).isEmpty();
    assertThat(UNION.api().get("/api/imports/" + rejected + "/errors.csv").text())
        .doesNotContain("Maeve Kin");
    String membership =
        ORGANISER.rows(HIKING + "/memberships", "uid", "membership_id").stream()
            .filter(row -> row.startsWith(uid + " "))
            .findFirst()
            .orElseThrow();
    assertThat(
            Visitor.asAdminOf(UNION)
                .open("/admin/membership?id=" + membership.split(" ")[1])
                .submit("Show next of kin")
                .textsOf("#kin dd"))
        .hasSize(6)
        .containsOnly("Not given");
  }

  @Test
  void aGroupWithMembersCannotBeDeleted() {
    String club =
        ORGANISER.add("groups", "{'name': 'Polo %s', 'membership_types': [{'name': 'Rider'}]}", id);
    ORGANISER
        .post(club + "/memberships", "{'id': '%s', 'membership_type': 'Rider'}", id)
        .expect(201);
    assertThat(ORGANISER.delete(club).refusal(409)).contains("1 active or waiting membership");
    assertThat(ORGANISER.rows(club + "/memberships", "id", "membership_type"))
        .containsExactly(id + " Rider");
  }

  private static List<String> errorsOf(Fields join) {
    JsonObject row = UNION.as("fair").post(JOINS, Fields.json(List.of(join))).rows().get(0);
    if (row.isNull("error")) {
      return List.of();
    }
    List<JsonObject> errors = row.getJsonArray("error").getValuesAs(JsonObject.class);
    assertThat(errors)
        .allMatch(error -> error.get("error_code").equals(error.get("error_message")));
    return errors.stream().map(error -> error.getString("error_code")).toList();
  }
}
