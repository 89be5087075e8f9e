package org.unionroll.student;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unionroll.feed.Change;
import org.unionroll.feed.RecordKind;
import org.unionroll.feed.Rewind;
import org.unionroll.feed.Undoing;

/** Puts students back as they were, without ever giving two of them one key. */
@ApplicationScoped
class StudentRestorer implements Undoing.Restorer {
  @Inject private StudentTable table;
  @Inject private StudentIntake intake;
  @Inject private Clock clock;

  @Override
  public RecordKind kind() {
    return RecordKind.STUDENTS;
  }

  /** Those whose keys change wait until the end, because they may have swapped with anyone. */
  @Override
  public void undo(Undoing undoing) {
    var created = new HashSet<Long>();
    var rekeyed = new LinkedHashMap<Student, Rewind.Version>();
    undoing.inBatches(
        histories -> {
          Editor editor = editorFor(undoing);
          for (Student student : table.withUids(undoing.union(), histories.keySet())) {
            Rewind.Version now = versionOf(student);
            undoing
                .targetOf(student.uid(), now, histories)
                .ifPresent(
                    target -> {
                      if (target.wasCreated()) {
                        created.add(student.uid());
                      }
                      if (!keysOf(target.version()).equals(keysOf(now))) {
                        rekeyed.put(student, target.version());
                      } else if (!target.version().equals(now)) {
                        restore(undoing, editor, student, target.version());
                      }
                    });
          }
          intake.save(undoing.union(), editor);
        });
    restoreKeys(undoing, rekeyed, created);
  }

  private void restoreKeys(
      Undoing undoing, Map<Student, Rewind.Version> targets, Set<Long> created) {
    Set<Long> holders =
        table
            .load(
                undoing.union(), targets.values().stream().map(StudentRestorer::valuesOf).toList())
            .uids();
    var wants = new LinkedHashMap<Student, Set<String>>();
    targets.forEach(
        (student, target) -> {
          wants.put(student, keysOf(target));
          holders.remove(student.uid());
        });
    var fixed = new HashSet<String>();
    var yielding = new ArrayList<Student>();
    for (Student holder : table.withUids(undoing.union(), holders)) {
      if (created.contains(holder.uid())) {
        yielding.add(holder);
      } else {
        fixed.addAll(KeyClaims.of(holder::value));
      }
    }
    for (Student student : KeyClaims.blocked(wants, fixed)) {
      undoing.skip(student.uid(), Rewind.Skip.KEY_TAKEN);
      targets.remove(student);
    }

    Editor editor = editorFor(undoing);
    Set<String> reclaimed =
        targets.values().stream()
            .flatMap(target -> keysOf(target).stream())
            .collect(Collectors.toSet());
    yielding.forEach(student -> giveUp(editor, student, reclaimed));
    targets.forEach((student, target) -> restore(undoing, editor, student, target));
    intake.save(undoing.union(), editor);
  }

  /** Someone whom the undone import created hands back what they took. Everyone needs some id. */
  private static void giveUp(Editor editor, Student student, Set<String> reclaimed) {
    var values = new EnumMap<StudentField, @Nullable String>(StudentField.class);
    for (StudentField field : KeyClaims.FIELDS) {
      if (KeyClaims.of(field, student.value(field)).anyMatch(reclaimed::contains)) {
        values.put(
            field,
            field == StudentField.ID
                ? "undone-" + student.uid() + "-" + editor.batch().importId()
                : null);
      }
    }
    if (values.containsKey(StudentField.INSTITUTION_EMAIL)) {
      editor.edits().gaveUpAddress.put(student.uid(), requireNonNull(UniqueKey.EMAIL.of(student)));
    }
    if (!values.isEmpty()) {
      editor.note(student, Change.Action.UPDATED, editor.assign(student, values));
    }
  }

  private static void restore(
      Undoing undoing, Editor editor, Student student, Rewind.Version target) {
    Change.Action action =
        undoing.restored(student.state() == Student.State.DELETED, target.deleted());
    student.setState(target.deleted() ? Student.State.DELETED : Student.State.SENT);
    editor.note(student, action, editor.assign(student, valuesOf(target)));
  }

  private Editor editorFor(Undoing undoing) {
    return new Editor(Batch.of(undoing.union(), undoing.into(), clock), new Holders(), new Edits());
  }

  private static Rewind.Version versionOf(Student student) {
    var values = new HashMap<String, String>();
    StudentField.STORED.forEach(
        field -> values.compute(field.key(), (name, none) -> student.value(field)));
    return new Rewind.Version(values, student.state() == Student.State.DELETED);
  }

  private static Map<StudentField, @Nullable String> valuesOf(Rewind.Version version) {
    var values = new EnumMap<StudentField, @Nullable String>(StudentField.class);
    StudentField.STORED.forEach(field -> values.put(field, version.values().get(field.key())));
    return values;
  }

  private static Set<String> keysOf(Rewind.Version version) {
    return KeyClaims.of(field -> version.values().get(field.key()));
  }
}
