package org.unionroll.it.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Fields.student;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unionroll.it.harness.Answer;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.Mail;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.Result;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Visitor;

/** Two unions whose admins have the same address and password. */
class SeparationIT {
  private static final TestUnion OURS = Product.emptyUnion();
  private static final TestUnion THEIRS = Product.emptyUnion();
  private static final Visitor OUR_ADMIN = Visitor.asAdminOf(OURS);
  private static final Visitor THEIR_ADMIN = Visitor.asAdminOf(THEIRS);

  private static long theirUid;
  private static String theirImport;

  @BeforeAll
  static void giveThemSomethingToHide() {
    Answer sent =
        THEIRS
            .api()
            .post(
                TestUnion.STUDENTS,
                Fields.json(
                    List.of(
                        student("hidden1").with("surname", "Hidden"),
                        student("hidden2").with("gender", "hidden"))));
    theirUid = Result.of(sent.rows().get(0)).stored();
    theirImport = sent.header("X-Import-Id");
    THEIRS.send(TestUnion.PROGRAMMES, List.of(Fields.programme("H1", "Hidden studies")));
    THEIR_ADMIN.open("/admin/integration").fill("App id", "hidden").submit("Add developer");
    THEIR_ADMIN
        .open("/admin/people")
        .fill("Their e-mail address", "hidden@example.org")
        .submit("Send invitation");
  }

  @Test
  void theirIdsLeadNowhere() {
    for (String address :
        List.of(
            "/admin/student?id=" + theirUid,
            "/admin/import?id=" + theirImport,
            "/admin/uploads?id=" + theirImport,
            "/admin/download/errors?id=" + theirImport,
            THEIR_ADMIN.open("/admin/integration").addressOf("hidden"),
            THEIR_ADMIN.open("/admin/people").addressOf("hidden@example.org"))) {
      assertThat(THEIR_ADMIN.open(address).status()).as(address).isEqualTo(200);
      assertThat(OUR_ADMIN.open(address).status()).as(address).isEqualTo(404);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "students",
        "programmes",
        "integration",
        "people",
        "audit",
        "download/students?status=confirmed"
      })
  void ourListsHoldNothingOfTheirs(String page) {
    Pattern secret = Pattern.compile("Hidden(,| studies)|>hidden<|hidden@");

    assertThat(THEIR_ADMIN.open("/admin/" + page).answer().text()).containsPattern(secret);
    assertThat(OUR_ADMIN.open("/admin/" + page).answer().expect(200).text())
        .doesNotContainPattern(secret);
  }

  @Test
  void ourDashboardImportsAndCallsCountNothingOfTheirs() {
    assertThat(OUR_ADMIN.open("/admin").text())
        .contains("There are no students yet")
        .doesNotContain("Import " + theirImport);
    assertThat(OUR_ADMIN.open("/admin/uploads").textsOf("tbody a")).isEmpty();
    assertThat(OUR_ADMIN.open("/admin/calls").text()).contains("No calls yet");
  }

  @Test
  void ourCookieIsNobodyAtTheirHost() {
    Visitor crossed = Visitor.to(THEIRS).withCookie(OUR_ADMIN.cookie());

    for (String address :
        List.of(
            "/admin",
            "/me",
            "/admin/student?id=" + theirUid,
            "/admin/download/students?status=confirmed")) {
      assertThat(crossed.open(address).heading()).isEqualTo("Sign in");
    }
  }

  @Test
  void aFormCannotBeTurnedOnTheirRecords() {
    String theirs = THEIR_ADMIN.open("/admin/integration").addressOf("reader");
    String revoke = OUR_ADMIN.open("/admin/integration").follow("reader").bodyOf("Revoke now");

    assertThat(Visitor.to(THEIRS).withCookie(OUR_ADMIN.cookie()).post(theirs, revoke).heading())
        .isEqualTo("Sign in");
    OUR_ADMIN.post(theirs, revoke);

    THEIRS.as("reader").get("/api/users").expect(200);
  }

  @Test
  void theirMailedLinkAndTheirStudentMeanNothingHere() {
    assertThat(Visitor.to(OURS).open(Mail.lastLinkTo(THEIRS, "hidden@example.org")).heading())
        .isEqualTo("This link no longer works");
    assertThat(Visitor.registered(OURS, "hidden1@fibchester.example").text())
        .contains("We have no student record for you");
  }
}
