package org.unionroll.it.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Fields.student;

import jakarta.json.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.TestUnion;

class UndoIT {
  private final TestUnion union = Product.emptyUnion();

  @Test
  void someoneChangedSinceIsSkippedUntilThatIsUndoneToo() {
    union.send(
        List.of(student("U1").with("department", "LAW"), student("U2").with("department", "LAW")));
    FileImport first =
        send(student("U1").with("department", "ART"), student("U2").with("department", "ART"));
    long uid = union.send(student("U2").with("surname", "Li")).stored();

    assertThat(first.undo().toString())
        .isEqualTo(
            "{\"restored\":1,\"skipped\":1,\"skipped_records\":[{\"uid\":"
                + uid
                + ",\"reason\":\"changed_since\"}]}");
    assertThat(column("department")).containsExactly("LAW", "ART");
    assertThat(first.status()).isEqualTo("undone");
    assertThat(union.api().post(first.path() + "/undo", "").refusal(409)).contains("undone");

    FileImport second = send(student("U1").with("surname", "Wu"));
    send(student("U1").with("surname", "Xi")).undo();
    assertThat(second.undo().getInt("restored")).isOne();
    assertThat(column("surname")).containsExactly("Peters", "Li");
  }

  @Test
  void anUndoIsAnImportThatCanBeUndone() {
    FileImport created = send(student("U1"));
    var undo = FileImport.behind(union.api(), union.api().post(created.path() + "/undo", ""));
    assertThat(undo.state().getString("channel")).isEqualTo("undo");
    assertThat(column("status")).containsExactly("deleted");
    undo.undo();
    assertThat(column("status")).containsExactly("confirmed");
    assertThat(created.status()).isEqualTo("done");
  }

  @Test
  void aKeyThatSomeoneElseNowHasIsNeverTakenBack() {
    union.send(
        List.of(
            student("U1").with("library_card", "L1"), student("U2").with("library_card", "L2")));
    FileImport shuffle =
        send(
            student("U1").with("library_card", "L3"),
            student("U2").with("library_card", "L4"),
            student("U1").with("library_card", "L2"));
    union.send(student("U3").with("library_card", "L1")).stored();

    assertThat(
            shuffle
                .undo()
                .getJsonArray("skipped_records")
                .getValuesAs((JsonObject skip) -> skip.getString("reason")))
        .containsExactly("key_taken", "key_taken");
    assertThat(column("library_card")).containsExactly("L2", "L4", "L1");
  }

  @Test
  void programmesAndTheirGroupsNamesGoBackToo() {
    union.send(student("U1").with("programme_id", "L5"));
    union.send(TestUnion.PROGRAMMES, List.of(Fields.programme("L5", "Law")));
    String renaming =
        Fields.json(List.of(Fields.programme("L5", "Lore"), Fields.programme("A1", "Art")));
    union.api().post(TestUnion.PROGRAMMES + "?dry_run=true", renaming).expect(200);
    assertThat(union.everyPage("/api/programmes")).hasSize(1);

    assertThat(
            FileImport.behind(union.api(), union.api().post(TestUnion.PROGRAMMES, renaming))
                .undo()
                .getInt("restored"))
        .isEqualTo(2);
    assertThat(
            union.everyPage("/api/programmes").stream()
                .map(row -> row.getString("programme_name") + " " + row.get("active")))
        .containsExactlyInAnyOrder("Law true", "Art false");
    assertThat(union.everyPage("/api/user_groups").stream().map(row -> row.getString("ug_name")))
        .contains("Law")
        .doesNotContain("Lore");
  }

  @Test
  void onlyItsSenderMayUndoAndADryRunHasNothingToUndo() {
    FileImport sent = send(student("U1"));
    union.as("uploader").post(sent.path() + "/undo", "").refusal(404);
    union.as("reader").post(sent.path() + "/undo", "").refusal(403);
    union.api().post(sent.path() + "/undo?dry_run=true", "").refusal(400);
    var dry =
        FileImport.behind(
            union.api(),
            union
                .api()
                .post(TestUnion.STUDENTS + "?dry_run=true", Fields.json(List.of(student("U2")))));
    union.api().post(dry.path() + "/undo", "").refusal(409);
    assertThat(column("status")).containsExactly("confirmed");
  }

  private FileImport send(Fields... students) {
    return FileImport.behind(
        union.api(), union.api().post(TestUnion.STUDENTS, Fields.json(List.of(students))));
  }

  private List<String> column(String name) {
    return union.students().stream().map(row -> row.getString(name)).toList();
  }
}
