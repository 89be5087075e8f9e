package org.unionroll.it.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Fields.student;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Accessibility;
import org.unionroll.it.harness.Api;
import org.unionroll.it.harness.Browser;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.Organiser;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.Scratch;
import org.unionroll.it.harness.SetupFile;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Visitor;

/** Rules, elections, groups and events as people use them. */
class RulesIT {
  private static final String BO = "bo@fibchester.example";

  private final TestUnion union = Product.emptyUnion();
  private final Organiser organiser = Organiser.of(union);

  @BeforeEach
  void sendStudents() {
    union.send(
        List.of(
            student("ann")
                .with(
                    "study_type",
                    "UG",
                    "hall_of_residence",
                    "Ash Court",
                    "programme_id",
                    "G100",
                    "library_card",
                    "bo"),
            student("bo").with("forename", "Bo", "study_type", "PGT", "programme_id", "V100"),
            student("cy").with("forename", "Cy", "study_type", "PGR", "dob", "03/04/1980")));
  }

  @Test
  void anAdminBuildsARuleAndWatchesItsCount() {
    Browser browser =
        Browser.asAdminOf(union)
            .follow("User groups")
            .follow("Add one by a rule")
            .fill("Name", "Panel");
    assertThat(browser.textOf(".reach h2")).isEqualTo("This admits 3 students");

    browser
        .click("Add a condition")
        .pick("Condition 2", "Several conditions together")
        .click("Add a condition inside 2")
        .pick("Condition 2.1", "Study type");
    assertThat(browser.focused()).isEqualTo("Condition 2.1");
    assertThat(browser.textOf(".reach")).contains("Choose at least one value in condition 2.1.");
    assertThat(browser.click("Taught postgraduate").textOf(".reach h2"))
        .isEqualTo("This admits 1 student");

    browser
        .click("Add a condition inside 2")
        .pick("Condition 2.2", "Hall of residence")
        .fill("Another hall of residence", "Elm House")
        .click("Add this value")
        .click("Ash Court");
    assertThat(browser.textOf(".reach"))
        .contains(
            "This admits 2 students", "has sent no hall of residence for 66% of current students");

    browser
        .click("Add a condition")
        .pick("Condition 3", "Age")
        .fill("Age for 3", "90")
        .awaitText("This admits 0 students");
    browser.pick("Test for 3", "is under").click("Remove condition 1");
    assertThat(browser.textOf(".reach h2")).isEqualTo("This admits 2 students");
    Accessibility.check("rule-form");

    browser.follow("Save user group");
    String meaning =
        "(study type is Taught postgraduate, or hall of residence is Ash Court or Elm House), and aged under 90.";
    assertThat(browser.textOf(".lead")).isEqualTo(meaning);
    assertThat(browser.textOf(".reach")).contains(meaning);
    assertThat(browser.textsOf("tbody a")).containsExactly("Ann Peters", "Bo Peters");

    browser
        .pick("Condition 2", "User group")
        .pick("Group for 2", "Panel")
        .follow("Save user group");
    assertThat(browser.textOf("[role=alert]")).contains("refers to itself");
  }

  @Test
  void anAdminFreezesARollAndAStudentReadsWhyTheyCannotVote() {
    union.send(student("di").with("dob", "03/04/01"));
    Browser browser =
        Browser.asAdminOf(union).follow("Elections").fill("Name", "Spring").follow("Add election");
    browser.follow("Add a post").fill("Name", "President").follow("Save post");
    browser
        .follow("Add a post")
        .fill("Name", "Hall rep")
        .click("Add a condition")
        .pick("Condition 1", "Hall of residence")
        .click("Ash Court")
        .follow("Save post");
    browser.follow("Add one for each programme");
    assertThat(browser.textsOf("tbody .number")).containsExactly("3", "1", "1", "1");

    assertThat(browser.click("Freeze the roll").textOf("#freezing"))
        .contains("Rows stand rejected for 1 student");
    assertThat(browser.follow("Freeze it now").textOf("[role=alert]"))
        .contains("The roll was not frozen");
    browser.click("Freeze in spite of these warnings").follow("Freeze it now");
    assertThat(browser.textOf("#sha256")).matches("[0-9a-f]{64}");
    assertThat(Scratch.read(browser.download("the roll")).lines()).hasSize(1 + 6);

    union.send(student("di").with("forename", "Di"));
    assertThat(browser.follow("Changes since the freeze").textOf("#drift tbody"))
        .isEqualTo("Di Peters di Joined President");
    browser
        .follow("President")
        .fill("Student id", "di")
        .fill("Reason", "Rejected in error")
        .follow("Record amendment");
    assertThat(browser.textOf("#amendments tbody"))
        .startsWith("Di Peters Added President Rejected in error");

    Visitor.registered(union, BO);
    browser.follow("Sign out").signIn(BO, SetupFile.PASSWORD);
    assertThat(browser.textsOf(".ballot li"))
        .containsExactly(
            "President You can vote",
            "Hall rep You cannot vote You were not on the roll for this post when it was frozen. "
                + "Your hall of residence must be Ash Court, but your university has not sent your hall of residence.",
            "Course rep: V100 You can vote");
    Accessibility.check("me-election");
  }

  @Test
  void aStudentAsksToJoinAndOnlyThosePermittedSeeTheirNextOfKin() {
    Visitor admin =
        Visitor.asAdminOf(union)
            .open("/admin/groups")
            .fill("Name", "Hiking")
            .tick("Next of kin required", true)
            .submit("Add group");
    admin
        .follow("Add a membership type")
        .fill("Name", "Gold")
        .tick("Approval required", true)
        .tick("Paid", true)
        .submit("Save membership type");
    organiser.add(
        "groups",
        "{'name': 'Freshers', 'membership_types': [{'name': 'All', 'rule': {'not': {'user_group': 'Postgraduates'}}}]}");

    Visitor bo = Visitor.registered(union, BO);
    assertThat(bo.textsOf("#groups li"))
        .containsExactly(
            "Hiking Open to you",
            "Freshers Not open to you You must not be in the user group “Postgraduates”.");
    assertThat(bo.follow("Hiking").fill("Their name", "Maeve Kin").submit("Ask to join").text())
        .contains("at least one phone number");
    bo.fill("Relationship", "Mother")
        .fill("Address", "1 High St")
        .fill("Home number", "=0113")
        .submit("Ask to join");
    assertThat(bo.textsOf("#groups li")).contains("Hiking Waiting for approval");

    Visitor officer = Visitor.invited(union, admin, "officer@union.example", "Organise");
    String group = officer.open("/admin/groups").addressOf("Hiking");
    String membership = officer.open(group + "&status=waiting_for_approval").addressOf("Bo Peters");
    assertThat(officer.open(membership).text()).doesNotContain("Show next of kin");
    officer.submit("Approve").open(membership).submit("Mark as paid");
    assertThat(bo.open("/me").textsOf("#groups li")).contains("Hiking Active");

    String export = group.replace("/group", "/download/members");
    assertThat(officer.open(export).answer().text())
        .contains(BO + ",Gold,active")
        .doesNotContain("Maeve");
    assertThat(officer.open(export + "&with=next_of_kin").status()).isEqualTo(403);
    assertThat(admin.open(export + "&with=next_of_kin").answer().text())
        .contains("Maeve Kin,Mother,1 High St,,'=0113,");
    assertThat(admin.open(membership).submit("Show next of kin").text()).contains("Maeve Kin");
    assertThat(admin.open("/admin/audit").text())
        .contains("Looked at next of kin")
        .doesNotContain("Maeve");

    bo.follow("Hiking").submit("Leave this group");
    assertThat(admin.open(membership).submit("Show next of kin").text())
        .contains("Expired")
        .doesNotContain("Maeve");
  }

  @Test
  void rejectedJoinsCanHoldNextOfKinSoSeeingStudentsIsNotEnoughToReadThem() {
    String id =
        union
            .api()
            .post(
                "/api/json/upload/group_joins",
                Fields.json(List.of(Fields.of("univ_id", "bo", "next_of_kin_name", "Maeve Kin"))))
            .header("X-Import-Id");
    Visitor admin = Visitor.asAdminOf(union);
    Visitor clerk =
        Visitor.invited(union, admin, "clerk@union.example", "Upload files", "See students");
    assertThat(clerk.open("/admin/download/errors?id=" + id).status()).isEqualTo(403);
    assertThat(admin.open("/admin/download/errors?id=" + id).answer().text()).contains("Maeve Kin");
  }

  @Test
  void aStewardChecksIdsAndCardsAndSeesNothingElse() {
    Visitor admin =
        Visitor.asAdminOf(union).open("/admin/events").fill("Name", "Ball").submit("Add event");
    admin
        .follow("Add a ticket type")
        .fill("Name", "Standard")
        .tick("Guests can have it", true)
        .submit("Save ticket type");
    union.send(Fields.of("id", "cy", "record_type", "Temp_delete"));

    Visitor steward =
        Visitor.invited(union, admin, "door@union.example", "Check at the door")
            .open("/admin/events")
            .follow("Door check");
    assertThat(scan(steward, "ANN")).contains("Ann Peters", "Standard Allowed");
    assertThat(scan(steward, "cy"))
        .contains("Not a current student", "Standard Not allowed", "withdrawn")
        .doesNotContain("Peters");
    assertThat(scan(steward, "stranger")).contains("Not on the register", "only as a guest");
    assertThat(scan(steward, "bo")).contains("another's library card", "Bo Peters", "Ann Peters");
    for (String page : List.of("students", "groups", "user-groups", "elections", "demographics")) {
      assertThat(steward.open("/admin/" + page).status()).as(page).isEqualTo(403);
    }
    assertThat(steward.open("/me").textsOf("#events li")).containsExactly("Standard Open to you");
  }

  @Test
  void aChartAndItsRowsInTheFileAppearOnceItCovers25People() {
    union.send(
        IntStream.range(0, 21)
            .mapToObj(number -> student("S" + number).with("study_type", "UG"))
            .toList());
    Visitor admin = Visitor.asAdminOf(union).open("/admin/demographics");
    assertThat(admin.textsOf("section h2")).isEmpty();
    assertThat(admin.follow("Export as CSV").answer().text().lines()).hasSize(1);

    union.send(student("S21").with("study_type", "UG"));
    assertThat(admin.open("/admin/demographics").textsOf("section h2"))
        .containsExactly("Age band", "Study type");
    assertThat(admin.textsOf("#study_type .chart > div"))
        .containsExactly("Undergraduate 25 (100%)", "Rarer values together 0 (0%)");
    assertThat(admin.follow("Export as CSV").answer().text())
        .contains("study_type,UG,Undergraduate,25", "study_type,(pooled),Rarer values together,0")
        .doesNotContain("PGT", "PGR");
  }

  @Test
  void anElectionThatRequiresSingleSignOnTellsAPasswordFromTheUniversitysWord() {
    TestUnion federated = Product.union("federated");
    federated.send(Fields.student("voter")).stored();
    Organiser.of(federated)
        .add(
            "elections",
            "{'name': 'Strict', 'single_sign_on_required': true, 'posts': [{'name': 'Trustee'}]}");
    Api vouched =
        federated
            .anonymous()
            .with("X-Sso-Secret", "between us")
            .with("Shib-Identity-Provider", "urn:example:idp")
            .with("eppn", "voter%40fibchester.example");
    assertThat(
            new Visitor(vouched)
                .open("/sso/login")
                .submit("Create my account")
                .open("/me")
                .textsOf(".ballot li"))
        .containsExactly("Trustee You can vote");

    organiser.add(
        "elections",
        "{'name': 'Strict', 'single_sign_on_required': true, 'posts': [{'name': 'Trustee'}]}");
    assertThat(Visitor.registered(union, BO).textsOf(".ballot li"))
        .containsExactly(
            "Trustee You cannot vote You must sign in with your university account to vote in this election.");
  }

  @Test
  void whatWasMadeCanBeChangedAndDeletedOnItsPageAndNotFromAnotherUnion() {
    organiser.add("user_groups", "{'ug_name': 'Panel', 'ids': ['ann']}");
    String club =
        organiser.add(
            "groups",
            "{'name': 'Chess', 'membership_types': [{'name': 'Part', 'rule': {'user_group': 'Panel'}}]}");
    organiser.post(club + "/memberships", "{'id': 'ann', 'membership_type': 'Part'}").expect(201);
    organiser.add("elections", "{'name': 'Spring', 'posts': [{'name': 'Part'}]}");
    organiser.add("events", "{'name': 'Ball', 'ticket_types': [{'name': 'Part'}]}");
    Visitor admin = Visitor.asAdminOf(union);
    Visitor stranger = Visitor.asAdminOf(Product.emptyUnion());

    assertThat(admin.open("/admin/user-groups").follow("Panel").submit("Delete for good").text())
        .contains("used by the membership type Part of Chess");
    assertThat(
            stranger
                .open(admin.open("/admin/groups").follow("Chess").addressOf("Ann Peters"))
                .status())
        .isEqualTo(404);
    assertThat(admin.submit("Expire them all").text()).contains("0 active members", "Expired (1)");

    Map.of("group", "Chess", "election", "Spring", "event", "Ball")
        .forEach(
            (kind, name) -> {
              String page = admin.open("/admin/" + kind + "s").addressOf(name);
              assertThat(admin.open(page).fill("Name", "Renamed").submit("Save " + kind).heading())
                  .isEqualTo("Renamed");
              String part = admin.addressOf("Part");
              assertThat(List.of(stranger.open(page).status(), stranger.open(part).status()))
                  .containsOnly(404);
              assertThat(admin.open(part).submit("Delete for good").text())
                  .contains("has been deleted")
                  .doesNotContain("Part");
              admin.submit("Delete for good");
              assertThat(admin.open(page).status()).isEqualTo(404);
            });
    assertThat(admin.open("/admin/user-groups").follow("Panel").submit("Delete for good").text())
        .contains("has been deleted")
        .doesNotContain("Panel");
  }

  private static String scan(Visitor steward, String typed) {
    return steward.fill("Student id or library card", typed).submit("Check").text();
  }
}
