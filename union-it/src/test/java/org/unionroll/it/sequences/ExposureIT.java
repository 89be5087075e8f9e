package org.unionroll.it.sequences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Fields.student;
import static org.unionroll.it.sequences.University.address;
import static org.unionroll.it.sequences.University.deleteOf;
import static org.unionroll.it.sequences.University.erasureOf;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.Mail;
import org.unionroll.it.harness.SetupFile;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Visitor;

class ExposureIT {
  private static final Fields NEWCOMER =
      student("new").with("forename", "Zed", "surname", "Ray", "dob", "09/09/2006");

  private final University university = new University();
  private final TestUnion union = university.union();

  @Test
  void aFeedCannotRemoveTheLastAdminEvenOneWhoIsTheStudent() {
    Visitor first = university.admin();
    university.request(student("boss"));
    Visitor boss = Visitor.invited(union, first, address("boss"), "Admin");
    boss.open("/admin/people")
        .follow(SetupFile.EMAIL)
        .tick("Admin", false)
        .submit("Save permissions");

    university.request(deleteOf("boss"), NEWCOMER.with("institution_email", address("boss")));
    assertThat(boss.open("/admin").text()).contains("An account with permissions needs checking");
    assertThat(boss.open("/me").text()).doesNotContain("Zed");
    university.request(erasureOf("boss"), erasureOf("new"));

    assertThat(boss.open("/admin/people").text())
        .contains(address("boss"), "its address needs checking");
  }

  @Test
  void aFeedCannotRemoveAnAccountWithPermissionsByPuttingAStudentAtItsAddress() {
    Visitor officer = Visitor.invited(union, university.admin(), address("office"), "Admin");

    for (String email : List.of(SetupFile.EMAIL, address("office"))) {
      university.request(student("fake").with("institution_email", email));
      university.request(deleteOf("fake"));
      university.request(NEWCOMER.with("institution_email", email));
      university.request(erasureOf("fake"), erasureOf("new"));
    }

    assertThat(officer.open("/admin/people").status()).isEqualTo(200);
    assertThat(officer.textsOf("tbody a")).contains(SetupFile.EMAIL, address("office"));
  }

  @Test
  void anOfficerWhoHasSignedInAsTheStudentIsErasedWithThem() {
    Visitor.invited(union, university.admin(), address("sabb"), "Admin");
    university.request(student("sabb"));
    Visitor sabb = Visitor.to(union).signIn(address("sabb"), SetupFile.PASSWORD);

    university.request(erasureOf("sabb"));

    assertThat(sabb.open("/me").heading()).isEqualTo("Sign in");
    assertThat(university.admin().open("/admin").text())
        .contains("An account with permissions has been closed");
  }

  @Test
  void whoeverIsGivenAnOfficersOldAddressHasNoneOfTheirPermissions() {
    Visitor admin = university.admin();
    university.request(student("officer"));
    Visitor officer = Visitor.invited(union, admin, address("officer"), "See students");
    officer.open("/me").submit("E-mail me a link to change my password");
    String oldLink = Mail.lastLinkTo(union, address("officer"));

    university.request(student("officer").with("institution_email", address("married")));
    university.request(NEWCOMER.with("institution_email", address("officer")));
    Visitor.to(union)
        .open("/register")
        .fill("E-mail address", address("officer"))
        .submit("Send me a link");

    assertThat(Mail.savedFor(union, address("officer")))
        .last()
        .extracting(Mail::body)
        .asString()
        .contains("None can be sent yet")
        .doesNotContain("token");
    assertThat(Visitor.to(union).open(oldLink).heading()).isEqualTo("This link no longer works");
    assertThat(admin.open("/admin").text()).contains("An account with permissions needs checking");

    admin
        .open("/admin/people")
        .follow(address("officer"))
        .fill("Their e-mail address", address("married"))
        .submit("This address is theirs");
    Visitor newcomer = Visitor.registered(union, address("officer"));
    assertThat(newcomer.text()).contains("Student id new");
    assertThat(newcomer.open("/admin/students").status()).isEqualTo(403);
    Visitor again = Visitor.registered(union, address("married"));
    assertThat(again.open("/me").text()).contains("Student id officer");
    assertThat(again.open("/admin/students").status()).isEqualTo(200);
  }

  @Test
  void anInvitationThatWasNeverTakenUpDoesNotPassWithTheAddress() {
    university.request(student("invited"));
    university
        .admin()
        .open("/admin/people")
        .fill("Their e-mail address", address("invited"))
        .tick("Admin", true)
        .submit("Send invitation");
    String link = Mail.lastLinkTo(union, address("invited"));

    university.request(deleteOf("invited"), NEWCOMER.with("institution_email", address("invited")));
    Visitor.to(union)
        .open("/register")
        .fill("E-mail address", address("invited"))
        .submit("Send me a link");

    assertThat(Visitor.to(union).open(link).heading()).isEqualTo("This link no longer works");
    assertThat(Mail.savedFor(union, address("invited")))
        .last()
        .extracting(Mail::body)
        .asString()
        .doesNotContain("token");
  }

  @Test
  void anUploaderCannotPreviewSomeoneElsesFile() {
    FileImport file = university.file(student("A"), student("B").with("dob", "private"));
    Visitor admin = university.admin();
    Visitor uploader =
        Visitor.invited(union, admin, "up@union.example", "Upload files", "See students");
    String page = "/admin/import?id=" + file.id();
    FileImport joins =
        FileImport.of(
            union.api(),
            union
                .api()
                .post(
                    "/api/csv/upload/group_joins",
                    "univ_id,group_name,membership_type_category,next_of_kin_name,create_user_email\nA,Chess,Standard,Kin,a@b.example\n"));
    assertThat(uploader.open("/admin/import?id=" + joins.id()).textsOf("button"))
        .contains("Run now")
        .doesNotContain("Preview");

    uploader.open(page);
    admin
        .open("/admin/people")
        .follow("up@union.example")
        .tick("See students", false)
        .submit("Save permissions");
    uploader.submit("Preview");

    assertThat(admin.open("/admin/uploads").textsOf("tbody tr")).hasSize(2);
  }

  @Test
  void someoneWhoWasSentUnderAnothersIdLeavesNoTraceInTheirData() {
    university.request(student("A"));
    Visitor ann = Visitor.registered(union, address("A"));
    Fields twin = student("zelda").with("forename", "Zelda", "address", "9 Zelda Street");
    Fields stranger = NEWCOMER.with("address", "9 Zed Street");
    FileImport refused = university.request(stranger.with("id", "A"));
    university.request(twin.with("id", "A")).undo();
    assertThat(ann.open("/me/download").answer().text()).contains("9 Zelda Street");

    university.request(twin, stranger);
    university.request(erasureOf("zelda"), erasureOf("new"));

    assertThat(ann.open("/me/download").answer().text())
        .contains(address("A"))
        .doesNotContainIgnoringCase("zelda");
    assertThat(refused.report("csv").text()).doesNotContain("Zed");
  }
}
