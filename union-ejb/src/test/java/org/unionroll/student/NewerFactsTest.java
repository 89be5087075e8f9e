package org.unionroll.student;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.student.Records.delete;
import static org.unionroll.student.Records.student;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.unionroll.feed.Change;
import org.unionroll.feed.LaterUploads;
import org.unionroll.feed.Outcome;
import org.unionroll.feed.RawRecord;
import org.unionroll.feed.RowKeys;
import org.unionroll.feed.Traces;

/** Ann is uid 1. Each test then runs rows that were received before what later uploads said. */
class NewerFactsTest {
  private final MemoryRegister register = new MemoryRegister();

  @BeforeEach
  void annIsRegistered() {
    register.send(student("001", "ann", "department", "LAW"));
  }

  @Test
  void aFieldThatWasSentLaterStaysAndTheOthersApply() {
    Outcome outcome =
        run(
            sent("department", "record_type"),
            student("001", "ann", "department", "ART", "hall_of_residence", "N1"));

    assertThat(register.students().get(0).value(StudentField.DEPARTMENT)).isEqualTo("LAW");
    assertThat(register.students().get(0).value(StudentField.HALL_OF_RESIDENCE)).isEqualTo("N1");
    assertThat(outcome.warnings()).containsExactly(LaterUploads.KEPT);
  }

  @Test
  void aRowThatAgreesWithTheLaterOneIsNotRemarkedOn() {
    assertThat(
            run(sent("department", "record_type"), student("001", "ann", "department", "LAW"))
                .warnings())
        .isEmpty();
  }

  @Test
  void anOlderRowNeitherDeletesNorRestores() {
    run(sent("record_type"), delete("Temp_delete", "001", ""));
    assertThat(register.summary()).containsExactly("1 CONFIRMED 001 ann");

    register.send(delete("Temp_delete", "001", ""));
    run(sent("record_type"), student("001", "ann"));
    assertThat(register.summary()).containsExactly("1 DELETED 001 ann");
  }

  @Test
  void anOlderErasureStillErases() {
    run(sent("record_type"), delete("Permanent_delete", "001", ""));

    assertThat(register.summary()).containsExactly("1 ERASED null null");
  }

  @Test
  void aCardThatWillNotBeStoredClashesWithNobody() {
    register.send(student("B2", "bo", "library_card", "L1"));

    assertThat(run(sent("library_card"), student("001", "ann", "library_card", "L1")).succeeded())
        .isTrue();
  }

  @Test
  void someoneWhomALaterUploadDeletedInVainIsAddedAndThenDeletedInItsName() {
    run(
        new LaterUploads(Map.of(), Map.of(new RowKeys("b2", null), 77L), Map.of()),
        student("B2", "bo"));

    assertThat(register.summary()).contains("2 DELETED B2 bo");
    assertThat(register.history()).last().extracting(Change::importId).isEqualTo(77L);
  }

  @Test
  void aLaterSnapshotOmitsEveryoneButThoseWhoseRowsItRejected() {
    var later =
        new LaterUploads(Map.of(), Map.of(), Map.of(77L, new Traces(Set.of("c3"), Set.of())));
    register.upload(List.of(student("B2", "bo"), student("C3", "cy")), false, later);

    assertThat(register.summary()).contains("2 DELETED B2 bo", "3 CONFIRMED C3 cy");
  }

  @Test
  void aSnapshotPassesOnTheAddressOfSomeoneItOmitsUnlessTheyWereSentLater() {
    List<RawRecord> snapshot = List.of(student("B2", "ann", "dob", "05/06/2010"));

    assertThat(register.upload(snapshot, true, sent("record_type")).get(0).succeeded()).isFalse();
    register.upload(snapshot, true, LaterUploads.NONE);
    assertThat(register.summary()).containsExactly("1 DELETED 001 null", "2 CONFIRMED B2 ann");
  }

  private Outcome run(LaterUploads later, RawRecord record) {
    return register.upload(List.of(record), false, later).get(0);
  }

  private static LaterUploads sent(String... fields) {
    return new LaterUploads(Map.of(1L, Set.of(fields)), Map.of(), Map.of());
  }
}
