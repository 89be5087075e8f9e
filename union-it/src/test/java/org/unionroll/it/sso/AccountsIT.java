package org.unionroll.it.sso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Fields.student;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.SetupFile;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Visitor;

/** Whose account a sign-in opens, and which student it is linked to. */
class AccountsIT {
  private static final TestUnion BY_EPPN = Production.union("by-eppn");
  private static final TestUnion BY_MAIL = Production.union("by-mail");
  private static final TestUnion BY_ID = Production.union("by-id");

  @Test
  void aRecordThatArrivesLaterFindsItsAccount() {
    Visitor early = eppn("A1").registers();
    Visitor byId = id("a1", "Late-1").registers();
    assertUnlinked(early);

    BY_EPPN.send(student("a1")).stored();
    BY_ID.send(student("LATE-1")).stored();
    assertThat(early.open("/me").text()).contains("Student id a1");
    assertThat(byId.open("/me").text()).contains("Student id LATE-1");
  }

  @Test
  void anAccountFollowsItsIdentifierAndNotANameOrAddress() {
    BY_MAIL.send(student("a2")).stored();
    Vouched ann = mail("k2", "a2").with("givenName", "Ann").with("sn", "Peters");
    ann.registers();

    assertThat(
            ann.with("subject-id", "K2@fibchester.example")
                .with("mail", "a2.married@fibchester.example")
                .with("sn", "Li")
                .arrives()
                .text())
        .contains("Student id a2");
    Visitor namesake = ann.with("subject-id", "k2b@fibchester.example").arrives();
    assertThat(namesake.text()).contains("Your student record already has an account");
    assertUnlinked(namesake.submit("Create my account"));
  }

  @Test
  void anAddressGivesNoneOfAnotherAccountsRightsAndTakesNoneLater() {
    assertThat(eppn("a3").with("mail", SetupFile.EMAIL).registers().open("/admin").status())
        .isEqualTo(403);

    Visitor squatter = eppn("a3b").with("mail", "president@union.example").registers();
    Visitor president =
        Visitor.invited(BY_EPPN, Visitor.asAdminOf(BY_EPPN), "president@union.example", "Admin");
    assertThat(president.heading()).isEqualTo("Dashboard");
    assertThat(squatter.open("/admin").status()).isEqualTo(403);
  }

  @Test
  void permissionsGivenHereApplyAndAResetCannotReachTheAccount() {
    eppn("a4").registers();
    Visitor.asAdminOf(BY_EPPN)
        .open("/admin/people")
        .follow("a4@fibchester.example")
        .tick("See students", true)
        .submit("Save permissions");

    Visitor officer = eppn("a4").arrives();
    assertThat(officer.open("/admin/students").status()).isEqualTo(200);
    assertThat(officer.open("/admin/sso").status()).isEqualTo(403);
    assertThat(
            Visitor.registered(BY_EPPN, "a4@fibchester.example").open("/admin/students").status())
        .isEqualTo(403);
  }

  @Test
  void severalMatchesWaitForAnAdmin() {
    BY_MAIL.send(List.of(student("a5"), student("a6"), student("a6b")));
    Visitor both =
        mail("k5", "a5")
            .with("mail", "a5%40fibchester.example;a6%40fibchester.example")
            .registers();
    BY_MAIL.send(student("a5").with("forename", "Anna")).stored();
    assertUnlinked(both);

    Visitor admin = Visitor.asAdminOf(BY_MAIL).open("/admin/sso").follow("a5@fibchester.example");
    assertThat(admin.text())
        .contains("More than one student matches", "student id a5", "student id a6");
    assertThat(admin.fill("Student id", "a6b").submit("Link to this student").text())
        .contains("a different student");
    admin.fill("Student id", "A6").submit("Link to this student");
    assertThat(both.open("/me").text()).contains("Student id a6");
  }

  @Test
  void twoAccountsThatAwaitOneStudentBothWait() {
    List<Visitor> rivals = List.of(mail("k7", "a7").registers(), mail("k7b", "a7").registers());
    BY_MAIL.send(student("a7")).stored();
    rivals.forEach(AccountsIT::assertUnlinked);
  }

  @Test
  void aStudentWithAnAccountKeepsItUntilAnAdminMovesTheLink() {
    BY_EPPN.send(student("a8")).stored();
    Visitor old = Visitor.registered(BY_EPPN, "a8@fibchester.example");
    Visitor fresh = eppn("a8").with("mail", "a8.sso@fibchester.example").registers();
    assertUnlinked(fresh);

    Visitor.asAdminOf(BY_EPPN)
        .open("/admin/sso")
        .follow("a8.sso@fibchester.example")
        .fill("Student id", "a8")
        .submit("Link to this student");
    BY_EPPN.send(student("a8").with("forename", "Anna")).stored();
    assertThat(fresh.open("/me").text()).contains("Student id a8");
    assertUnlinked(old);
  }

  @Test
  void aStudentBringsTheirOldAccountByGivingItsPassword() {
    BY_EPPN.send(List.of(student("a9"), student("a9b")));
    Visitor old =
        Visitor.invited(
            BY_EPPN, Visitor.asAdminOf(BY_EPPN), "a9@fibchester.example", "See students");

    assertThat(move(eppn("a9"), "a9@fibchester.example", "wrong").text()).contains("do not match");
    assertThat(move(eppn("a9b"), "a9@fibchester.example", SetupFile.PASSWORD).text())
        .contains("belongs to another student");
    assertThat(move(eppn("a9"), SetupFile.EMAIL, SetupFile.PASSWORD).text())
        .contains("cannot be moved");
    move(eppn("a9"), "a9@fibchester.example", SetupFile.PASSWORD);

    assertThat(eppn("a9").arrives().open("/me").text()).contains("Student id a9", "See students");
    assertThat(old.open("/me").heading()).isEqualTo("Sign in");
    assertThat(old.signIn("a9@fibchester.example", SetupFile.PASSWORD).text())
        .contains("do not match");
  }

  @Test
  void anEppnGivenToSomeoneNewDoesNotShowTheOldRecord() {
    BY_ID.send(List.of(student("b1"), student("b2")));
    id("reused", "b1").registers();

    Visitor known = id("reused", "b2").arrives();
    assertThat(known.text()).contains("your account here names another");
    assertThat(known.open("/me").heading()).isEqualTo("Sign in");
    assertUnlinked(id("reused", "not-yet-sent").arrives());
  }

  @Test
  void aLinkMadeFromAnAddressSinceGivenUpEndsAtTheNextSignIn() {
    mail("lecturer", "b3").registers();
    BY_MAIL.send(student("b3")).stored();
    assertUnlinked(mail("lecturer", "b3.staff").arrives());
  }

  @Test
  void aLeaverWhoseAddressIsReusedLosesTheAccount() {
    BY_EPPN.send(student("b4")).stored();
    eppn("b4").registers();
    BY_EPPN.send(student("b4").with("record_type", "Temp_delete")).stored();
    BY_EPPN
        .send(
            student("b5")
                .with(
                    "institution_email",
                    "b4@fibchester.example",
                    "forename",
                    "Bo",
                    "dob",
                    "01/01/2005"))
        .stored();
    assertThat(eppn("b4").registers().text()).contains("Student id b5");
  }

  @Test
  void erasureClosesAStudentsAccountsLinkedOrNot() {
    BY_ID.send(student("b6")).stored();
    List<Vouched> people =
        List.of(id("b6.first", "b6"), id("b6.second", "b6"), id("b6", "unknown"));
    List<Visitor> sessions = people.stream().map(Vouched::registers).toList();

    BY_ID.send(Fields.of("id", "b6", "record_type", "Permanent_delete")).stored();
    assertThat(sessions)
        .allSatisfy(session -> assertThat(session.open("/me").heading()).isEqualTo("Sign in"));
    assertThat(people)
        .allSatisfy(person -> assertThat(person.arrives().heading()).isEqualTo("Register"));
    assertThat(Visitor.asAdminOf(BY_ID).open("/admin/people").text()).doesNotContain("b6@", "b6.");
  }

  @Test
  void permissionsThatWereSparedDoNotPassOnWithAnEppn() {
    eppn("d1").registers();
    Visitor admin = Visitor.asAdminOf(BY_EPPN);
    admin
        .open("/admin/people")
        .follow("d1@fibchester.example")
        .tick("See students", true)
        .submit("Save permissions");

    BY_EPPN.send(student("d1")).stored();
    BY_EPPN.send(
        List.of(
            student("d1").with("record_type", "Temp_delete"),
            student("d1").with("id", "d2", "dob", "09/09/2006")));

    assertThat(eppn("d1").arrives().text()).contains("must be checked by the union");
    assertThat(admin.open("/admin").text()).contains("An account with permissions needs checking");
    admin.open("/admin/people").follow("d1@fibchester.example").submit("Remove now");
    Visitor newcomer = eppn("d1").registers();
    assertThat(newcomer.text()).contains("Student id d2");
    assertThat(newcomer.open("/admin/students").status()).isEqualTo(403);
  }

  @Test
  void anAccountBelongsToOneUnion() {
    Visitor registered = eppn("b7").registers();
    assertThat(id("b7", "b7").arrives().heading()).isEqualTo("Register");
    assertThat(Visitor.to(BY_ID).withCookie(registered.cookie()).open("/me").heading())
        .isEqualTo("Sign in");
  }

  @Test
  void registeringFromTwoTabsMakesOneAccount() {
    List<Visitor> tabs = List.of(eppn("b8").arrives(), eppn("b8").arrives());
    tabs.forEach(
        tab -> assertThat(tab.submit("Create my account").heading()).isEqualTo("My details"));
    assertThat(Visitor.asAdminOf(BY_EPPN).open("/admin/people").textsOf("tbody a"))
        .containsOnlyOnce("b8@fibchester.example");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          eppn       | ' ; '                       | did not send the attribute eppn
          eppn       | a%40x.example;b%40x.example | sent more than one eppn
          eppn       | si%E2n%40x.example          | value of eppn that cannot be read
          eppn       | 100%                        | value of eppn that cannot be read
          eppn       | no-address                  | e-mail address in the attribute mail
          sn         | two%0Alines                 | value of sn that cannot be read
          student-id | ''                          | did not send the attribute student-id
          """)
  void aMissingOrBadAttributeIsNamed(String attribute, String value, String explanation) {
    Visitor visitor = id("b9", "b9").with(attribute, value).arrives();
    assertThat(visitor.status()).isEqualTo(403);
    assertThat(visitor.text()).contains(explanation);
    assertThat(visitor.open("/sso/register").heading()).isEqualTo("Sign in again");
  }

  @Test
  void aMissingNameIsPointedOutAndDoesNotStopAnyone() {
    assertThat(eppn("c1").with("givenName", "Jos%C3%A9;Pepe").arrives().text())
        .contains("Forename José Surname Your university did not send sn", "did not send mail");
  }

  private static Vouched eppn(String name) {
    return Vouched.at("by-eppn").with("eppn", name + "%40fibchester.example");
  }

  private static Vouched mail(String subject, String name) {
    return Vouched.at("by-mail")
        .with("subject-id", subject + "%40fibchester.example")
        .with("mail", name + "%40fibchester.example");
  }

  private static Vouched id(String name, String studentId) {
    return Vouched.at("by-id")
        .with("eppn", name + "%40fibchester.example")
        .with("student-id", studentId);
  }

  private static Visitor move(Vouched person, String email, String password) {
    return person
        .arrives()
        .fill("Its e-mail address", email)
        .fill("Its password", password)
        .submit("Use that account");
  }

  private static void assertUnlinked(Visitor visitor) {
    assertThat(visitor.open("/me").heading()).isEqualTo("My details");
    assertThat(visitor.text()).doesNotContain("Student id");
  }
}
