package org.unionroll.student;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.unionroll.feed.Change;
import org.unionroll.text.Text;

/** Cuts out of a student's history the time in which, by mistake, it held another's details. */
final class BorrowedSpell {
  private final List<Change> history;

  /** The student's values before each change, and then as they are now. */
  private final List<Map<String, @Nullable String>> versions = new ArrayList<>();

  BorrowedSpell(Student student, List<Change> history) {
    this.history = history;
    var values = new HashMap<String, @Nullable String>();
    StudentField.STORED.forEach(field -> values.put(field.key(), student.value(field)));
    versions.add(new HashMap<>(values));
    for (int i = history.size() - 1; i >= 0; i--) {
      history.get(i).differences().forEach(each -> values.put(each.field(), each.before()));
      versions.add(new HashMap<>(values));
    }
    Collections.reverse(versions);
  }

  /**
   * An earlier holder of a reissued address keeps their history. The key was borrowed if it took an
   * undo to remove it, or if the record then had the other's forename and birth date and not its
   * own.
   */
  List<Change> without(FormerKey key, Sighting other) {
    int end = lastIndexThatGaveUp(key);
    if (end < 0) {
      return history;
    }
    Sighting then = sightingAt(end);
    boolean borrowed =
        !key.standing()
            || (then.agreesInDobAndForename(other)
                && !then.agreesInDobAndForename(sightingAt(history.size())));
    if (!borrowed) {
      return history;
    }
    int start = end;
    while (start >= 0 && holds(start, key)) {
      start--;
    }
    var kept = new ArrayList<Change>();
    for (int i = 0; i < history.size(); i++) {
      Change change = history.get(i);
      if (i < start || i > end) {
        kept.add(change);
        continue;
      }
      List<Change.Difference> left = i == end && start >= 0 ? between(start, end + 1) : List.of();
      if (!left.isEmpty() || change.action() != Change.Action.UPDATED) {
        kept.add(
            new Change(change.subject(), change.importId(), change.at(), change.action(), left));
      }
    }
    return kept;
  }

  private int lastIndexThatGaveUp(FormerKey key) {
    for (int i = history.size() - 1; i >= 0; i--) {
      if (history.get(i).importId() == key.importId() && holds(i, key) && !holds(i + 1, key)) {
        return i;
      }
    }
    return -1;
  }

  private List<Change.Difference> between(int earlier, int later) {
    return StudentField.STORED.stream()
        .map(StudentField::key)
        .map(
            name ->
                new Change.Difference(
                    name, versions.get(earlier).get(name), versions.get(later).get(name)))
        .filter(difference -> !Objects.equals(difference.before(), difference.after()))
        .toList();
  }

  private boolean holds(int version, FormerKey key) {
    return key.key().equals(Text.keyOrNull(versions.get(version).get(key.field().key())));
  }

  private Sighting sightingAt(int version) {
    return Sighting.of(field -> versions.get(version).get(field.key()));
  }
}
