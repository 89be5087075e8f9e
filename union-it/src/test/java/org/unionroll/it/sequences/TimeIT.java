package org.unionroll.it.sequences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Fields.student;
import static org.unionroll.it.sequences.University.address;
import static org.unionroll.it.sequences.University.csv;
import static org.unionroll.it.sequences.University.deleteOf;
import static org.unionroll.it.sequences.University.erasureOf;

import jakarta.json.JsonObject;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.Organiser;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Visitor;

class TimeIT {
  private final University university = new University();

  @Test
  void aSnapshotSparesWhoeverWasSentAfterIt() {
    university.request(student("A"), student("unchanged"), student("gone"));
    FileImport snapshot = university.snapshot(student("A"));

    university.request(student("added"), student("unchanged"));
    snapshot.run();

    assertThat(university.register())
        .containsExactly("A confirmed", "unchanged confirmed", "gone deleted", "added confirmed");
  }

  @Test
  void aWaitingFileGivesWayFieldByField() {
    university.request(student("A"), student("B"), student("C"));
    FileImport file =
        university.file(
            student("A").with("department", "LAW"),
            student("B").with("department", "LAW"),
            deleteOf("C"),
            student("D").with("department", "LAW"));

    university.request(
        deleteOf("A"), student("B").with("surname", "Ray"), student("C"), deleteOf("D"));
    file.run();

    assertThat(university.register("surname", "department"))
        .containsExactly(
            "A deleted Peters LAW",
            "B confirmed Ray LAW",
            "C confirmed Peters -",
            "D deleted Peters LAW");
    assertThat(file.notices())
        .singleElement()
        .asString()
        .contains("newer values", "(lines 2, 3, 4, 5)");
  }

  @Test
  void aPreviewACancelledFileAndAnUndoneImportAreNoLaterUploads() {
    university.request(student("A"));
    FileImport file = university.file(student("A").with("surname", "File"));
    Fields other = student("A").with("surname", "Other");

    university
        .union()
        .api()
        .post(TestUnion.STUDENTS + "?dry_run=true", Fields.json(List.of(other)))
        .expect(200);
    university.upload("?dry_run=true", csv(List.of(other))).done();
    university.union().api().post(university.file(other).path() + "/cancel", "").expect(200);
    university.file(other);
    university.request(other).undo();
    file.run();

    assertThat(university.register("surname")).containsExactly("A confirmed File");
  }

  @Test
  void aWaitingRowFindsItsStudentAfterBothKeysHaveChanged() {
    university.request(student("A"));
    FileImport file = university.file(student("A").with("department", "LAW"));

    university.request(student("A").with("id", "PG1"));
    university.request(student("PG1"));
    file.run();

    assertThat(university.register("institution_email", "department"))
        .containsExactly("PG1 confirmed PG1 LAW");
  }

  @Test
  void aWaitingErasureAlwaysErasesAndOnlyWhomItMeant() {
    university.request(student("A"), student("B"));
    FileImport file =
        university.file(
            erasureOf("A"),
            Fields.of("institution_email", address("B"), "record_type", "Permanent_delete"));

    university.request(
        student("A"), deleteOf("B"), student("B").with("id", "new", "dob", "09/09/2006"));
    file.run();

    assertThat(university.register("institution_email")).containsExactly("new confirmed B");
  }

  @Test
  void anOlderFileAddsNobodyWhomALaterSnapshotLeftOut() {
    FileImport older = university.file(student("A"), student("B"));
    FileImport snapshot = university.snapshot(student("A")).run();

    older.run();
    assertThat(university.register()).containsExactly("A confirmed", "B deleted");

    snapshot.undo();
    assertThat(university.register()).containsExactly("A confirmed", "B confirmed");
  }

  @Test
  void programmesGiveWayToo() {
    TestUnion union = university.union();
    FileImport file =
        FileImport.of(
            union.api(),
            union
                .api()
                .post(
                    FileImport.PROGRAMMES,
                    "id,programme_name,school_name,record_type\nP1,Old name,Arts,New\n"));

    union.send(TestUnion.PROGRAMMES, List.of(Fields.programme("P1", "New name")));
    file.run();

    assertThat(new Organiser(union.api()).rows("programmes", "programme_name", "school_name"))
        .containsExactly("New name Arts");
  }

  @Test
  void anUndoSkipsWhoeverALaterUploadSentUnchanged() {
    FileImport bad = university.request(student("A"), student("B"));
    university.file(student("A")).run();

    JsonObject undo = bad.undo();

    assertThat(undo.getJsonArray("skipped_records"))
        .singleElement()
        .asString()
        .contains("sent_since");
    assertThat(university.register()).containsExactly("A confirmed", "B deleted");
  }

  @Test
  void goingBackInTimeUndoesTheRepeatsOfABadFeedToo() {
    university.request(student("A"));
    university.request(student("A"));
    String lastHour =
        LocalDateTime.now(ZoneId.of("Europe/London"))
            .minusHours(2)
            .truncatedTo(ChronoUnit.MINUTES)
            .toString();

    university
        .admin()
        .open("/admin/undo")
        .fill("Go back to", lastHour)
        .submit("Show what would be undone")
        .submit("Undo them all");

    assertThat(university.register()).containsExactly("A deleted");
  }

  @Test
  void undoingWrongAddressesLinksAccountsAgain() {
    university.request(student("A"));
    Visitor account = Visitor.registered(university.union(), address("A"));
    FileImport wrong = university.request(student("A").with("institution_email", address("wrong")));
    assertThat(account.open("/me").text()).doesNotContain("Student id A");

    wrong.undo();

    assertThat(account.open("/me").text()).contains("Student id A");
  }
}
