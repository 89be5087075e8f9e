package org.unionroll.it.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.FileImport.HEADER;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Eventually;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.TestUnion;

class HoldIT {
  private final TestUnion union = Product.emptyUnion();

  @Test
  void aFileThatRemovesOverAFifthAndOverAHundredIsHeldUntilConfirmed() {
    FileImport.students(union, HEADER + rows(0, 600, "New")).run();
    var atTheLimit =
        FileImport.students(
            union, HEADER + rows(0, 120, "Temp_delete") + rows(900, 1000, "Temp_delete"));
    assertThat(atTheLimit.status()).isEqualTo("waiting");

    String leavers = HEADER + rows(0, 121, "Temp_delete");
    var held = FileImport.students(union, leavers);
    assertThat(held.status()).isEqualTo("held");
    assertThat(union.api().post(held.path() + "/run", "").refusal(409))
        .contains("121 current students");
    var preview =
        FileImport.of(union.api(), union.api().post(held.path() + "/run?dry_run=true", "")).done();
    assertThat(preview.totals()).isEqualTo("total=121 deleted=121");
    assertThat(current()).isEqualTo(600);

    union.api().post(held.path() + "/run?confirm_removals=true", "").expect(202);
    held.done();
    assertThat(current()).isEqualTo(479);
    assertThat(held.undo().getInt("restored")).isEqualTo(121);
    assertThat(current()).isEqualTo(600);
    assertThat(FileImport.students(union, leavers).status())
        .as("a confirmation is for one file")
        .isEqualTo("held");
    assertThat(upload("?confirm_removals=true", leavers).status()).isEqualTo("waiting");
  }

  @Test
  void aFileIsWeighedAgainWhenItsTurnComes() {
    var leavers = FileImport.students(union, HEADER + rows(0, 101, "Permanent_delete"));
    FileImport.students(union, HEADER + rows(0, 101, "New")).run();
    leavers.start();
    Eventually.until("the file is held", () -> leavers.status().equals("held"));
    assertThat(current()).isEqualTo(101);
    union.api().post(leavers.path() + "/cancel", "").expect(200);

    String deleteAll = HEADER + rows(0, 101, "Temp_delete");
    assertThat(FileImport.students(union, HEADER + rows(0, 100, "Temp_delete")).status())
        .isEqualTo("waiting");
    assertThat(FileImport.students(union, deleteAll + rows(0, 101, "New")).status())
        .isEqualTo("waiting");
    assertThat(
            FileImport.students(union, deleteAll + rows(0, 101, "New").replace("2001", "01"))
                .status())
        .isEqualTo("held");
    assertThat(upload("?mode=snapshot", HEADER + rows(500, 501, "New")).status()).isEqualTo("held");
  }

  @Test
  void aSnapshotDeletesThoseMissingButNotThoseRejected() {
    FileImport.students(union, HEADER + rows(1, 6, "New")).run();
    String badDate = FileImport.row("U2").replace("2001", "01");
    String damagedId = FileImport.row("U3").replaceFirst("U3", "1.2E+11");
    String newId = FileImport.row("U4").replaceFirst("U4", "U44");

    var snapshot =
        upload("?mode=snapshot", HEADER + FileImport.row("U1") + badDate + damagedId + newId).run();
    assertThat(snapshot.totals()).isEqualTo("total=4 updated=1 unchanged=1 deleted=1 failure=2");
    assertThat(union.api().get("/api/users?status=deleted").rows())
        .extracting(row -> row.getString("id"))
        .containsExactly("U5");
  }

  private FileImport upload(String options, String file) {
    return FileImport.of(union.api(), union.api().post(FileImport.STUDENTS + options, file));
  }

  private int current() {
    return Integer.parseInt(union.api().get("/api/users?status=confirmed").header("total_records"));
  }

  private static String rows(int from, int to, String type) {
    return IntStream.range(from, to)
        .mapToObj(i -> FileImport.row("U" + i).replace("New", type))
        .collect(Collectors.joining());
  }
}
