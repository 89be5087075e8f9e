package org.unionroll.student;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.student.Records.address;
import static org.unionroll.student.Records.delete;
import static org.unionroll.student.Records.student;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unionroll.feed.Change;
import org.unionroll.feed.Outcome;
import org.unionroll.feed.RawRecord;
import org.unionroll.feed.RawValue;
import org.unionroll.feed.RecordError;

class StudentBatchTest {
  private final MemoryRegister register = new MemoryRegister();

  @BeforeEach
  void annIsRegistered() {
    register.send(student("001", "ann", "department", "LAW", "library_card", "L1"));
  }

  @Test
  void idAndEmailCanChangeOneAtATime() {
    register.send(student("002", "ANN"));
    register.send(student("002", "peters"));
    assertThat(register.summary()).containsExactly("1 CONFIRMED 002 peters");
  }

  @Test
  void anAbsentFieldStaysAndABlankOneIsCleared() {
    register.send(student("001", "ann", "library_card", " "));
    assertThat(register.students().get(0).value(StudentField.DEPARTMENT)).isEqualTo("LAW");
    assertThat(register.history())
        .last()
        .extracting(Change::differences)
        .isEqualTo(List.of(new Change.Difference("library_card", "L1", null)));
  }

  @Test
  void anUnchangedRecordWritesNoHistory() {
    assertThat(register.send(student("001", "ann")).effect()).isEqualTo(Outcome.Effect.UNCHANGED);
    assertThat(register.history()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"New", "Temp_delete", "Permanent_delete"})
  void oneStudentsIdWithAnothersEmailChangesNeither(String type) {
    register.send(student("B2", "bo"));
    assertThat(codes(register.send(student("001", "bo", "record_type", type))))
        .containsExactly("ERR108", "ERR107");
    assertThat(register.summary()).containsExactly("1 CONFIRMED 001 ann", "2 CONFIRMED B2 bo");
  }

  @Test
  void oneUploadNeverMergesTwoPeople() {
    List<Outcome> outcomes = register.upload(List.of(student("001", "ann"), student("B2", "ann")));
    assertThat(codes(outcomes.get(1))).containsExactly("ERR107");
    assertThat(register.summary()).containsExactly("1 CONFIRMED 001 ann");
  }

  @Test
  void aReusedAddressPassesOnOnlyOnceItsHolderHasLeft() {
    RawRecord newcomer = student("B2", "ann", "forename", "Anna", "dob", "05/06/2010");
    assertThat(codes(register.send(newcomer))).containsExactly("ERR107");
    register.send(delete("Temp_delete", "001", ""));
    assertThat(register.send(newcomer).warnings()).hasSize(1);
    assertThat(register.summary()).containsExactly("1 DELETED 001 null", "2 CONFIRMED B2 ann");
  }

  @Test
  void aDeleteWithAnotherIdAppliesOnlyIfItCanBeUndone() {
    assertThat(codes(register.send(delete("Permanent_delete", "X9", "ann"))))
        .containsExactly("ERR107");
    assertThat(register.send(delete("Temp_delete", "X9", "ann")).warnings()).hasSize(1);
    assertThat(register.summary()).containsExactly("1 DELETED 001 ann");
  }

  @Test
  void anIdThatLostItsZerosIsRefused() {
    assertThat(register.send(student("1", "ann")).errors())
        .singleElement()
        .satisfies(
            error ->
                assertThat(error.code() + error.message()).contains("ERR108", "leading zeros"));
    assertThat(register.summary()).containsExactly("1 CONFIRMED 001 ann");
  }

  @Test
  void aCardOrAProgrammeThatLostItsZerosStaysAsItIs() {
    register.send(student("001", "ann", "library_card", "0077", "programme_id", "0401"));

    Outcome outcome =
        register.send(student("001", "ann", "library_card", "77", "programme_id", "401"));

    assertThat(outcome.effect()).isEqualTo(Outcome.Effect.UNCHANGED);
    assertThat(outcome.warnings())
        .hasSize(2)
        .allMatch(warning -> warning.contains("leading zeros"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"001.0", "NULL", "1.0000003E7"})
  void someoneStoredUnderAnIdThatWouldNowBeReadOtherwiseIsTheOneErased(String id) {
    var values = new HashMap<>(student("B2", "bo").values());
    values.put("id", new RawValue.Stored(id));
    register.send(RawRecord.of(1, values));

    register.send(StudentShape.erasureOf(register.students().get(1)));

    assertThat(register.summary()).containsExactly("1 CONFIRMED 001 ann", "2 ERASED null null");
  }

  @Test
  void aDeleteWhoseIdIsAWordForNothingGoesByItsAddress() {
    register.send(delete("Temp_delete", "NULL", "ann"));

    assertThat(register.summary()).containsExactly("1 DELETED 001 ann");
  }

  @Test
  void aDeletedStudentReturnsWithTheSameUidAndAnErasedOneWithANewOne() {
    register.upload(List.of(delete("Temp_delete", "", "ann"), student("001", "ann")));
    assertThat(register.summary()).containsExactly("1 CONFIRMED 001 ann");
    register.upload(
        List.of(
            delete("Permanent_delete", "001", ""), student("001", "ann", "library_card", "L1")));
    assertThat(register.summary()).containsExactly("1 ERASED null null", "2 CONFIRMED 001 ann");
    assertThat(register.everyValue().get(0)).containsOnly("ERASED", null);
  }

  @Test
  void deletingAStrangerSucceedsWithAWarning() {
    Outcome outcome = register.send(delete("Temp_delete", "X9", ""));
    assertThat(outcome.succeeded()).isTrue();
    assertThat(outcome.uid()).isNull();
    assertThat(outcome.warnings()).hasSize(1);
  }

  @Test
  void cardsAndAlternateAddressesBelongToOnePerson() {
    assertThat(
            register
                .send(
                    student(
                        "B2",
                        "bo",
                        "library_card",
                        "l1",
                        "alternate_email_address",
                        address("ANN")))
                .errors())
        .containsExactly(
            new RecordError(
                "ERR115", "INVALID: user alternate email addr already exists in the system"),
            new RecordError(
                "ERR116", "INVALID: user library card is already registered with the union"));
  }

  @Test
  void aStudentIsCurrentUpToAndIncludingTheEndDate() {
    Student ann = register.students().get(0);
    assertThat(ann.status(LocalDate.of(2031, 6, 30))).isEqualTo(StudentStatus.CONFIRMED);
    assertThat(ann.status(LocalDate.of(2031, 7, 1))).isEqualTo(StudentStatus.ALUMNI);
  }

  private static List<String> codes(Outcome outcome) {
    return outcome.errors().stream().map(RecordError::code).toList();
  }
}
