package org.unionroll.student;

import static org.unionroll.student.StudentField.ALTERNATE_EMAIL_ADDRESS;
import static org.unionroll.student.StudentField.ID;
import static org.unionroll.student.StudentField.INSTITUTION_EMAIL;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unionroll.feed.Change;
import org.unionroll.feed.History;
import org.unionroll.feed.Outcome;
import org.unionroll.feed.RecordKind;
import org.unionroll.feed.Traces;
import org.unionroll.tenant.Union;
import org.unionroll.text.Text;

/** Clears the history of erased students, after learning from it what else they were known by. */
@ApplicationScoped
class ErasedHistory {
  @Inject private History history;
  @Inject private StudentTable table;

  /** Gives the outcomes back with former ids and addresses added to each erasure's traces. */
  List<Outcome> clear(Union union, Set<Long> uids, List<Outcome> outcomes) {
    List<Change> changes = history.of(union, RecordKind.STUDENTS, uids);
    history.forget(union, RecordKind.STUDENTS, uids);
    history.add(
        union,
        RecordKind.STUDENTS,
        changes.stream().filter(change -> change.action() == Change.Action.ERASED).toList());

    // What now belongs to another student leads to that student's rows, which must stay.
    Set<String> idsInUse = inUse(union, UniqueKey.ID, former(changes, ID));
    Set<String> emailsInUse =
        inUse(union, UniqueKey.EMAIL, former(changes, INSTITUTION_EMAIL, ALTERNATE_EMAIL_ADDRESS));
    Map<Long, List<Change>> byUid =
        changes.stream().collect(Collectors.groupingBy(Change::subject));
    return outcomes.stream()
        .map(
            outcome -> {
              List<Change> own = outcome.erased().isEmpty() ? null : byUid.get(outcome.uid());
              return own == null
                  ? outcome
                  : outcome.erasing(
                      Traces.of(
                          former(own, ID).filter(id -> !idsInUse.contains(id)),
                          former(own, INSTITUTION_EMAIL, ALTERNATE_EMAIL_ADDRESS)
                              .filter(email -> !emailsInUse.contains(email))));
            })
        .toList();
  }

  private Set<String> inUse(Union union, UniqueKey key, Stream<String> values) {
    return table.holding(union, key, values.collect(Collectors.toSet())).stream()
        .map(key::of)
        .collect(Collectors.toSet());
  }

  private static Stream<String> former(List<Change> changes, StudentField... fields) {
    List<String> names = Arrays.stream(fields).map(StudentField::key).toList();
    return changes.stream()
        .flatMap(change -> change.differences().stream())
        .filter(difference -> names.contains(difference.field()))
        .map(Change.Difference::before)
        .filter(Objects::nonNull)
        .map(Text::key);
  }
}
