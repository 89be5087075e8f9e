package org.unionroll.it.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Fields.student;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Browser;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.Scratch;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Visitor;

class UploadsIT {
  private static final String HEADER =
      "id,forename,surname,dob,institution_email,end_date,record_type\n";

  @Test
  void aFileWithBadRowsIsRunAndItsReportCorrectedAndUploaded() {
    TestUnion union = Product.emptyUnion();
    Browser browser =
        upload(
            Browser.asAdminOf(union),
            HEADER
                + row("001", "Siân", "03/04/2001")
                + row("002", "Bo", "03/04/01")
                + row("003", "Cy", "03/04/01")
                + row("004", "", "03/04/2001"));

    assertThat(browser.text())
        .contains("Students: 4 rows", "UTF-8", "commas", "It will run at 00:00 on");
    assertThat(browser.textsOf("tbody tr"))
        .hasSize(4)
        .first()
        .asString()
        .startsWith("2 001 Siân Peters");
    assertThat(union.count()).isZero();

    browser.follow("Run now").awaitText("Why rows were rejected");
    assertThat(browser.textsOf(".figures li"))
        .containsExactly("Added 1", "Changed 0", "Unchanged 0", "Deleted 0", "Rejected 3");
    assertThat(browser.textsOf("#causes li"))
        .satisfiesExactly(
            cause ->
                assertThat(cause).startsWith("ERR104").contains("Column dob").endsWith("2 rows"),
            cause ->
                assertThat(cause)
                    .startsWith("ERR102")
                    .contains("Column forename")
                    .endsWith("1 row"));

    String report = Scratch.read(browser.download("Download it as CSV"));
    assertThat(report).doesNotContain("Siân");
    upload(browser, report.replace("03/04/01", "03/04/2001").replace("004,,", "004,Di,"));
    browser.follow("Run now").awaitText("3 rows, ended");

    assertThat(browser.textsOf(".figures li")).contains("Added 3", "Rejected 0");
    assertThat(union.ids()).containsExactly("001", "002", "003", "004");
    assertThat(browser.follow("Audit log").textsOf("tbody td:nth-child(3)"))
        .containsExactly(
            "Ran a file early",
            "Uploaded a file",
            "Downloaded an error report",
            "Ran a file early",
            "Uploaded a file");
  }

  @Test
  void aRefusedFileGivesEveryReasonAndIsNotKept() {
    Browser browser = Browser.asAdminOf(Product.emptyUnion());

    assertThat(browser.follow("Uploads").follow("Upload").text()).contains("Choose a file");
    upload(browser, HEADER.replace("surname", "nickname") + row("001", "Al", "31/02/2001"));

    assertThat(browser.textsOf("[role=alert] li"))
        .hasSize(2)
        .anyMatch(reason -> reason.contains("surname is missing"))
        .anyMatch(reason -> reason.contains("ERR104"));
    assertThat(browser.textOf("tbody")).startsWith("None yet");
  }

  @Test
  void aWaitingFileShowsOnTheDashboardUntilItIsCancelled() {
    TestUnion union = Product.emptyUnion();
    Browser browser = Browser.asAdminOf(union).follow("Uploads");
    String template = Scratch.read(browser.download("Programmes template: CSV"));

    browser.select("What it holds", "Programmes");
    browser.choose("File", file(template + "L500,Social work,,,,UG,New\n")).follow("Upload");
    String name = browser.reload().textOf("h1");
    assertThat(browser.follow("Dashboard").text()).contains(name + " Programmes, 1 row Waiting");
    browser.follow(name).follow("Cancel this file");

    assertThat(browser.textOf("#status")).startsWith("Cancelled");
    assertThat(browser.follow("Dashboard").text()).doesNotContain(name);
    assertThat(union.everyPage("/api/programmes")).isEmpty();
  }

  @Test
  void anImportByRestHasTheSamePageAndReport() {
    TestUnion union = Product.emptyUnion();
    union.send(student("U0"));
    String id =
        union
            .api()
            .post(
                TestUnion.STUDENTS,
                Fields.json(List.of(student("U1"), student("U2").with("gender", "x"))))
            .header("X-Import-Id");
    Visitor admin = Visitor.asAdminOf(union);

    assertThat(admin.text()).contains("Students: 1 accepted, 1 rejected", "1 row rejected");
    assertThat(admin.open("/admin/uploads?show=problems").textsOf("tbody a"))
        .containsExactly("Import " + id);
    assertThat(admin.follow("Import " + id).text())
        .contains("Students from records", "(REST)", "x is not a valid gender");
    assertThat(admin.follow("Download it as CSV").answer().text())
        .contains("U2@")
        .doesNotContain("U1@");
  }

  private static Browser upload(Browser browser, String content) {
    return browser.follow("Uploads").choose("File", file(content)).follow("Upload");
  }

  private static Path file(String content) {
    return Scratch.write(Scratch.folder("upload").resolve("file.csv"), content);
  }

  private static String row(String id, String forename, String dob) {
    return "%1$s,%2$s,Peters,%3$s,s%1$s@fibchester.example,30/06/2099,New\n"
        .formatted(id, forename, dob);
  }
}
