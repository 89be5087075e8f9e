package org.unionroll.it.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Fields.student;

import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.Mail;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.SetupFile;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Visitor;

/** How an account finds its student, and what the feed then does to it. */
class StudentAccountsIT {
  private static final TestUnion UNION = Product.emptyUnion();
  private static final Visitor ADMIN = Visitor.asAdminOf(UNION);
  private static final String CURRENT = "You count as a current student";
  private static final String NO_RECORD = "We have no student record for you";

  @Test
  void aStudentSeesTheirRecordAndWhetherTheyCount() {
    UNION.send(student("s1").with("forename", "Siân", "nationality", "GB")).stored();
    Visitor student = Visitor.registered(UNION, "S1@Fibchester.example");

    assertThat(student.text())
        .contains(CURRENT, "Forename Siân", "Date of birth 03/04/2001", "United Kingdom");
    assertThat(student.open("/admin/students").status()).isEqualTo(403);
    UNION.send(student("s1").with("record_type", "Temp_delete")).stored();
    assertThat(student.open("/me").text())
        .contains("You do not count as a current student", "withdrawn");
  }

  @Test
  void aRecordThatArrivesLaterFindsItsAccount() {
    Visitor student = Visitor.registered(UNION, "s2@fibchester.example");
    assertThat(student.text()).contains(NO_RECORD);

    UNION.send(student("s2")).stored();
    assertThat(student.open("/me").text()).contains(CURRENT);
  }

  @Test
  void neitherAnAlternateNorAnUnverifiedAddressLinks() {
    UNION
        .send(
            student("s3")
                .with(
                    "institution_email",
                    SetupFile.EMAIL,
                    "alternate_email_address",
                    "s3@example.org"))
        .stored();

    assertThat(Visitor.registered(UNION, "s3@example.org").text()).contains(NO_RECORD);
    assertThat(ADMIN.open("/me").text()).contains(NO_RECORD);
  }

  @Test
  void anOldAddressShowsNeitherItsLastHolderNorItsNext() {
    UNION.send(student("s4")).stored();
    Visitor old = Visitor.registered(UNION, "s4@fibchester.example");

    UNION.send(student("s4").with("institution_email", "s4.married@fibchester.example")).stored();
    UNION.send(student("s5").with("institution_email", "s4@fibchester.example")).stored();

    assertThat(old.open("/me").text()).contains(NO_RECORD);
    assertThat(Visitor.registered(UNION, "s4.married@fibchester.example").text())
        .contains("Student id s4");
  }

  @Test
  void aLeaverWhoseAddressIsReusedLosesTheSignIn() {
    UNION.send(student("s6")).stored();
    Visitor leaver = Visitor.registered(UNION, "s6@fibchester.example");

    UNION.send(student("s6").with("record_type", "Temp_delete")).stored();
    UNION
        .send(
            student("s7")
                .with(
                    "institution_email",
                    "s6@fibchester.example",
                    "forename",
                    "Bo",
                    "dob",
                    "01/01/2005"))
        .stored();

    assertThat(leaver.open("/me").heading()).isEqualTo("Sign in");
    assertThat(leaver.signIn("s6@fibchester.example", SetupFile.PASSWORD).text())
        .contains("do not match");
  }

  @Test
  void erasureLeavesNoAccountLinkMailOrAuditEntry() {
    String email = "s8@fibchester.example";
    UNION.send(student("s8").with("alternate_email_address", "s8@example.org")).stored();
    Visitor officer = Visitor.invited(UNION, ADMIN, email, "Admin");
    Visitor guest = Visitor.registered(UNION, "s8@example.org");
    officer.open("/admin/integration").fill("App id", "by-an-officer").submit("Add developer");
    officer.open("/me").submit("E-mail me a link to change my password");
    String link = Mail.lastLinkTo(UNION, email);
    assertThat(ADMIN.open("/admin/audit").text()).contains(email + " Added a developer");

    UNION.send(Fields.of("id", "s8", "record_type", "Permanent_delete")).stored();

    assertThat(officer.open("/me").heading()).isEqualTo("Sign in");
    assertThat(guest.open("/me").heading()).isEqualTo("Sign in");
    assertThat(officer.open(link).heading()).isEqualTo("This link no longer works");
    assertThat(Mail.savedFor(UNION, email)).isEmpty();
    assertThat(ADMIN.open("/admin/people").text()).doesNotContain("s8@");
    assertThat(ADMIN.open("/admin/audit").text())
        .doesNotContain("s8@")
        .contains("Someone since erased Added a developer");
  }

  @Test
  void erasingAPastOfficerSparesWhoeverNowHoldsTheOfficesMailbox() {
    UNION.send(student("s9").with("alternate_email_address", "president@union.example")).stored();
    Visitor successor = Visitor.invited(UNION, ADMIN, "president@union.example", "Admin");

    UNION.send(Fields.of("id", "s9", "record_type", "Permanent_delete")).stored();

    assertThat(successor.open("/admin").heading()).isEqualTo("Dashboard");
  }
}
