package org.unionroll.it.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.Fields.identity;
import static org.unionroll.it.harness.Fields.student;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Answer;
import org.unionroll.it.harness.Crowd;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.Result;
import org.unionroll.it.harness.TestUnion;

/** The parts of matching that the database has a hand in. The rest is tested in union-ejb. */
class RegisterIT {
  private final TestUnion union = Product.emptyUnion();

  @Test
  void keysIgnoreCaseButNotAccentsOrOtherUnions() {
    long jose = union.send(student("José")).stored();
    assertThat(union.send(student("JOSÉ")).stored()).isEqualTo(jose);
    assertThat(union.send(student("Jose")).stored()).isNotEqualTo(jose);
    TestUnion other = Product.emptyUnion();
    assertThat(other.send(student("José")).stored()).isNotEqualTo(jose);
    other.api().get("/api/users/" + jose).refusal(404);
    assertThat(union.ids()).containsExactly("JOSÉ", "Jose");
  }

  @Test
  void keysThatJsonWouldEscapeOrReadAsSomethingElseAreFoundAgain() {
    List<String> keys =
        List.of(
            "a\"b",
            "a\\b",
            "a\\u0062",
            "a'b",
            "a/b?",
            "a%",
            "𠮷1",
            "null",
            "true",
            "1.50",
            "1",
            "[1]",
            "𠮷".repeat(100));
    List<Fields> students =
        IntStream.range(0, keys.size())
            .mapToObj(i -> student("U" + i).with("id", keys.get(i), "library_card", keys.get(i)))
            .toList();
    List<Long> uids = union.send(students).stream().map(Result::stored).toList();
    assertThat(uids).doesNotHaveDuplicates();

    for (int i = 0; i < keys.size(); i++) {
      assertThat(union.send(student("new").with("library_card", keys.get(i))).codes())
          .containsExactly("ERR116");
      assertThat(union.send(student("moved" + i).with("id", keys.get(i))).stored())
          .isEqualTo(uids.get(i));
    }
  }

  @Test
  void moreCallsThanConnectionsCanWaitForTheirUnionsFile() {
    FileImport file =
        FileImport.students(
                union,
                IntStream.range(0, 4000)
                    .mapToObj(i -> FileImport.row("F" + i))
                    .collect(Collectors.joining("", FileImport.HEADER, "")))
            .start();
    Crowd.of(48, client -> union.send(student("U" + client)).stored());
    assertThat(file.done().totals()).isEqualTo("total=4000 created=4000");
    assertThat(union.count()).isEqualTo(4048);
  }

  @Test
  void aProgrammeSeenOnlyInADryRunStillGetsItsGroup() {
    List<Fields> students = List.of(student("U1").with("programme_id", "P77"));
    union.send(TestUnion.STUDENTS + "?dry_run=true", students);
    union.send(students);
    assertThat(union.api().get("/api/user_groups").text()).contains("P77");
  }

  @Test
  void studentsCanSwapCardsAndIdentitiesInOneUpload() {
    var gym = List.of(identity("gym", "1"));
    long ann =
        union.send(student("A").with("library_card", "L1", "additional_identities", gym)).stored();
    long bo = union.send(student("B").with("library_card", "L2")).stored();
    assertThat(
            union
                .send(student("C").with("library_card", "l1", "additional_identities", gym))
                .codes())
        .containsExactly("ERR116", "ERR106");
    union
        .send(
            List.of(
                student("A").with("library_card", "", "additional_identities", List.of()),
                student("B").with("library_card", "L1", "additional_identities", gym),
                student("A").with("library_card", "L2")))
        .forEach(Result::stored);
    assertThat(union.student(ann).getString("library_card")).isEqualTo("L2");
    assertThat(union.student(bo).getString("library_card")).isEqualTo("L1");
    assertThat(union.send(student("A").with("additional_identities", gym)).codes())
        .containsExactly("ERR106");
  }

  @Test
  void anAddressIsUniqueAcrossBothFields() {
    union.send(student("A").with("alternate_email_address", "ann@home.example")).stored();
    assertThat(
            union
                .send(student("B").with("alternate_email_address", "a@fibchester.example"))
                .codes())
        .containsExactly("ERR115");
    assertThat(union.send(student("B").with("alternate_email_address", "ANN@home.example")).codes())
        .containsExactly("ERR115");
    assertThat(union.send(student("B").with("institution_email", "ann@home.example")).codes())
        .containsExactly("ERR107");
  }

  @Test
  void aLeaverKeepsTheirDataAndUidButCanLoseAReusedAddress() {
    long ann = union.send(student("A").with("gender", "F")).stored();
    Fields leave = Fields.of("id", "a", "end_date", "01/01/2020", "record_type", "temp_delete");
    assertThat(union.send(leave).stored()).isEqualTo(ann);
    assertThat(union.student(ann).getString("status")).isEqualTo("deleted");
    assertThat(union.send(student("A")).stored()).isEqualTo(ann);
    assertThat(union.student(ann))
        .containsAllEntriesOf(Answer.parse("{\"status\": \"confirmed\", \"gender\": \"F\"}"));

    union.send(leave);
    Result bo =
        union.send(
            student("B")
                .with(
                    "forename",
                    "Bo",
                    "dob",
                    "25/12/2000",
                    "institution_email",
                    "a@fibchester.example"));
    assertThat(bo.stored()).isNotEqualTo(ann);
    assertThat(bo.warnings()).singleElement().asString().contains("former student");
    assertThat(union.student(ann).isNull("institution_email")).isTrue();
  }

  @Test
  void anErasedStudentIsGoneAndTheirKeysAreFree() {
    Fields ann =
        student("A")
            .with("library_card", "L1", "additional_identities", List.of(identity("gym", "1")));
    long uid = union.send(ann).stored();
    List<Result> results =
        union.send(List.of(Fields.of("id", "A", "record_type", "Permanent_delete"), ann));
    assertThat(results.get(0).stored()).isEqualTo(uid);
    assertThat(results.get(1).stored()).isNotEqualTo(uid);
    union.api().get("/api/users/" + uid).refusal(404);
    assertThat(union.count()).isOne();
  }
}
