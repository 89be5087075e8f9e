package org.unionroll.it.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Accessibility;
import org.unionroll.it.harness.Browser;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.SetupFile;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Visitor;

/** The pages that stop an admin to ask, in a browser. They leave screenshots like any other. */
class WarningsIT {
  private final TestUnion union = Product.emptyUnion();

  @Test
  void aHeldFileAndALargeUndoEachTakeAConfirmation() {
    FileImport load = FileImport.students(union, FileImport.HEADER + rows(0, 300)).run();
    Browser browser =
        Browser.asAdminOf(union).open("/admin/import?id=" + snapshot(rows(5, 300).strip()).id());
    Accessibility.check("snapshot-waiting");
    assertThat(browser.text()).contains("would remove 5 current students", "may have been cut off");

    FileImport held = snapshot(rows(110, 300));
    browser.open("/admin/import?id=" + held.id());
    Accessibility.check("held");
    browser.follow("Confirm the removals and run");
    held.done().undo();

    browser.open("/admin/import?id=" + load.id()).click("Undo this import").follow("Undo it");
    Accessibility.check("undo-stopped");
    assertThat(browser.text()).contains("would remove 300 current students");
    assertThat(browser.follow("Confirm the removals and undo").text()).contains("has been undone");
  }

  @Test
  void anAddressInDoubtIsConfirmedOnItsAccountsPage() {
    union.send(Fields.student("officer"));
    Visitor.invited(union, Visitor.asAdminOf(union), "officer@fibchester.example", "See students");
    union.send(Fields.student("officer").with("institution_email", "married@fibchester.example"));

    Browser browser =
        Browser.asAdminOf(union).follow("People").follow("officer@fibchester.example");
    Accessibility.check("address-in-doubt");

    assertThat(
            browser
                .fill("Their e-mail address", SetupFile.EMAIL)
                .follow("This address is theirs")
                .text())
        .contains("already has an account");
    assertThat(
            browser
                .fill("Their e-mail address", "officer@fibchester.example")
                .follow("This address is theirs")
                .text())
        .contains("The address is settled")
        .doesNotContain("needs checking");
    assertThat(
            Visitor.registered(union, "officer@fibchester.example")
                .open("/admin/students")
                .status())
        .isEqualTo(200);
  }

  private FileImport snapshot(String rows) {
    return FileImport.of(
        union.api(),
        union.api().post(FileImport.STUDENTS + "?mode=snapshot", FileImport.HEADER + rows));
  }

  private static String rows(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(i -> FileImport.row("U" + i))
        .collect(Collectors.joining());
  }
}
