package org.unionroll.student;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.unionroll.feed.Change;
import org.unionroll.text.Text;

/** What a batch did in memory, and so what must be written. */
final class Edits {
  /** Everyone created or changed in any way. */
  final Set<Student> changed = new LinkedHashSet<>();

  final Set<Student> created = new LinkedHashSet<>();
  final Set<Student> withNewFields = new HashSet<>();
  final Set<Student> withNewKeys = new HashSet<>();
  final Set<Student> withNewIdentities = new HashSet<>();
  final Set<Student> namedByFile = new HashSet<>();
  final Set<Long> erased = new LinkedHashSet<>();

  /** The address that each of these uids gave up, as a match key. */
  final Map<Long, String> gaveUpAddress = new HashMap<>();

  /** Each newly carried programme id, by its match key. */
  final Map<String, String> programmeIds = new LinkedHashMap<>();

  final List<Change> history = new ArrayList<>();

  void fieldChanged(Student student, StudentField field) {
    withNewFields.add(student);
    switch (field) {
      case ID, INSTITUTION_EMAIL, ALTERNATE_EMAIL_ADDRESS, LIBRARY_CARD -> withNewKeys.add(student);
      case ADDITIONAL_IDENTITIES -> withNewIdentities.add(student);
      case PROGRAMME_ID ->
          Optional.ofNullable(student.value(field))
              .ifPresent(id -> programmeIds.putIfAbsent(Text.key(id), id));
      default -> {}
    }
  }

  /** The uids of those changed students who were already stored and who pass the test. */
  List<Long> storedUids(Predicate<Student> test) {
    return changed.stream()
        .filter(student -> !created.contains(student))
        .filter(test)
        .map(Student::uid)
        .toList();
  }
}
