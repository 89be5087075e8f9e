package org.unionroll.student;

import static java.util.Objects.requireNonNull;
import static org.unionroll.student.StudentField.ALTERNATE_EMAIL_ADDRESS;
import static org.unionroll.student.StudentField.ID;
import static org.unionroll.student.StudentField.INSTITUTION_EMAIL;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unionroll.feed.Change.Action;
import org.unionroll.feed.Change.Difference;
import org.unionroll.feed.Outcome;
import org.unionroll.feed.Outcome.Effect;
import org.unionroll.feed.ParsedRecord;
import org.unionroll.feed.Traces;
import org.unionroll.student.Matching.Match;
import org.unionroll.student.Student.State;

/** The students whom one batch can touch. Its records are applied here, in order, in memory. */
final class Register {
  private final Batch batch;
  private final Editor editor;
  private final LongSupplier newUid;
  private final Matching matching;
  private final Set<Student> named = new HashSet<>();
  private final Edits edits = new Edits();

  Register(Batch batch, Holders holders, LongSupplier newUid) {
    this.batch = batch;
    this.editor = new Editor(batch, holders, edits);
    this.newUid = newUid;
    this.matching =
        new Matching(
            holders,
            batch.context(),
            student -> named.contains(student) || student.lastFileId() == batch.importId());
  }

  Outcome apply(ParsedRecord<StudentField> record) {
    Instruction instruction = Instruction.of(record.raw());
    Match match = matching.match(record, instruction);
    Student student = match.student();
    if (record.hasFailed()) {
      return Outcome.of(Effect.REJECTED, student == null ? null : student.uid(), record);
    }
    return switch (instruction) {
      case STORE ->
          student == null ? create(record, match.formerHolder()) : update(record, student);
      case TEMP_DELETE -> student == null ? nobodyToDelete(record) : delete(record, student);
      case PERMANENT_DELETE ->
          (student == null ? nobodyToDelete(record) : erase(record, student))
              .erasing(
                  Traces.of(
                      Stream.of(record.value(ID)), Stream.of(record.value(INSTITUTION_EMAIL))));
    };
  }

  Editor editor() {
    return editor;
  }

  private Outcome create(ParsedRecord<StudentField> record, @Nullable Student formerHolder) {
    if (formerHolder != null) {
      takeAddressFrom(formerHolder);
      record.warn(
          "institution_email belonged to a former student, who has given it up; a new student was made");
    }
    var student = new Student(batch.unionId(), newUid.getAsLong(), batch.now());
    edits.created.add(student);
    editor.assign(student, record.values());
    // The first values are not copied: each is still in the record, or in the change that replaced
    // it.
    editor.note(student, Action.CREATED, List.of());
    markNamed(student);
    return Outcome.of(Effect.CREATED, student.uid(), record);
  }

  private Outcome update(ParsedRecord<StudentField> record, Student student) {
    List<Difference> differences = editor.assign(student, record.values());
    boolean returning = student.state() == State.DELETED;
    markNamed(student);
    if (differences.isEmpty() && !returning) {
      return Outcome.of(Effect.UNCHANGED, student.uid(), record);
    }
    student.setState(State.SENT);
    editor.note(student, returning ? Action.RESTORED : Action.UPDATED, differences);
    return Outcome.of(Effect.UPDATED, student.uid(), record);
  }

  private Outcome delete(ParsedRecord<StudentField> record, Student student) {
    if (student.state() == State.DELETED) {
      return Outcome.of(Effect.UNCHANGED, student.uid(), record);
    }
    student.setState(State.DELETED);
    editor.note(student, Action.DELETED, List.of());
    return Outcome.of(Effect.DELETED, student.uid(), record);
  }

  private Outcome erase(ParsedRecord<StudentField> record, Student student) {
    Traces traces =
        Traces.of(
            Stream.of(student.value(ID)),
            Stream.of(student.value(INSTITUTION_EMAIL), student.value(ALTERNATE_EMAIL_ADDRESS)));
    editor.assign(student, blank(StudentField.STORED));
    student.setState(State.ERASED);
    edits.erased.add(student.uid());
    editor.note(student, Action.ERASED, List.of());
    return Outcome.of(Effect.DELETED, student.uid(), record).erasing(traces);
  }

  private static Outcome nobodyToDelete(ParsedRecord<StudentField> record) {
    record.warn("No student has this id or institution_email, so there was nobody to delete");
    return Outcome.of(Effect.UNCHANGED, null, record);
  }

  private void takeAddressFrom(Student holder) {
    boolean heldTwice =
        Objects.equals(UniqueKey.EMAIL.of(holder), UniqueKey.ALTERNATE_EMAIL.of(holder));
    var fields =
        heldTwice
            ? List.of(INSTITUTION_EMAIL, ALTERNATE_EMAIL_ADDRESS)
            : List.of(INSTITUTION_EMAIL);
    edits.gaveUpAddress.put(holder.uid(), requireNonNull(UniqueKey.EMAIL.of(holder)));
    editor.note(holder, Action.UPDATED, editor.assign(holder, blank(fields)));
  }

  private void markNamed(Student student) {
    named.add(student);
    if (batch.isFile() && student.lastFileId() != batch.importId()) {
      student.setLastFileId(batch.importId());
      edits.namedByFile.add(student);
    }
  }

  private static Map<StudentField, @Nullable String> blank(List<StudentField> fields) {
    Map<StudentField, @Nullable String> values = new EnumMap<>(StudentField.class);
    fields.forEach(field -> values.put(field, null));
    return values;
  }
}
