package org.unionroll.it.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.SetupFile;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Visitor;

class PermissionsIT {
  private static final TestUnion UNION = Product.emptyUnion();
  private static final Visitor ADMIN = Visitor.asAdminOf(UNION);
  private static final String EMAIL = "colleague@union.example";
  private static final Visitor COLLEAGUE = Visitor.invited(UNION, ADMIN, EMAIL);
  private static final List<String> PAGES =
      List.of(
          "",
          "/uploads",
          "/download/template?kind=students",
          "/students",
          "/programmes",
          "/download/students?status=deleted",
          "/integration",
          "/calls",
          "/people",
          "/audit",
          "/settings");

  @ParameterizedTest
  @CsvSource({
    "Allow Access, ''",
    "Upload files, /admin /admin/uploads /admin/download/template?kind=students",
    "See students, /admin /admin/students /admin/programmes /admin/download/students?status=deleted"
  })
  void aPermissionOpensItsOwnPagesAtOnceAndNoOthers(String permission, String pages) {
    grantOnly(permission);

    Map<Integer, String> byStatus =
        PAGES.stream()
            .map(page -> "/admin" + page)
            .collect(
                Collectors.groupingBy(
                    page -> COLLEAGUE.open(page).status(), Collectors.joining(" ")));

    assertThat(byStatus.getOrDefault(200, "")).isEqualTo(pages);
    assertThat(byStatus.keySet()).isSubsetOf(200, 403);
  }

  @Test
  void anUploaderCannotReadRowsThatSomeoneElseSent() {
    String id =
        UNION
            .api()
            .post(
                TestUnion.STUDENTS,
                Fields.json(List.of(Fields.student("U1").with("gender", "private"))))
            .header("X-Import-Id");
    grantOnly("Upload files");

    assertThat(COLLEAGUE.open("/admin/import?id=" + id).text())
        .contains("Rejected 1")
        .doesNotContain("private");
    assertThat(COLLEAGUE.open("/admin/download/errors?id=" + id).status()).isEqualTo(403);
  }

  @Test
  void aFormThatWasOpenStopsWorkingWhenItsPermissionGoes() {
    long uid = UNION.send(Fields.student("U2")).stored();
    grantOnly("Admin");
    COLLEAGUE.open("/admin/student?id=" + uid).fill("Type their student id to confirm", "U2");

    grantOnly("See students");
    COLLEAGUE.submit("Erase for good");

    assertThat(UNION.ids()).contains("U2");
  }

  @Test
  void anAdminCannotLockThemselvesOut() {
    ADMIN
        .open("/admin/people")
        .follow(SetupFile.EMAIL)
        .tick("Admin", false)
        .submit("Save permissions");

    assertThat(ADMIN.text()).contains("You cannot take away your own admin permission");
    assertThat(ADMIN.open("/admin/people").status()).isEqualTo(200);
  }

  @Test
  void aRemovedPersonIsSignedOut() {
    Visitor leaver = Visitor.invited(UNION, ADMIN, "leaver@union.example", "Admin");

    ADMIN.open("/admin/people").follow("leaver@union.example").submit("Remove now");

    assertThat(leaver.open("/admin").heading()).isEqualTo("Sign in");
    assertThat(ADMIN.open("/admin/audit").text())
        .contains("Removed an account leaver@union.example");
  }

  private static void grantOnly(String granted) {
    ADMIN.open("/admin/people").follow(EMAIL);
    for (String permission : List.of("Admin", "Allow Access", "Upload files", "See students")) {
      ADMIN.tick(permission, permission.equals(granted));
    }
    ADMIN.submit("Save permissions");
  }
}
