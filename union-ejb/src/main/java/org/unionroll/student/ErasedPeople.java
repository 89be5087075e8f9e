package org.unionroll.student;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unionroll.feed.Traces;

/** Those whom one batch erases, by each of their ids and addresses. */
final class ErasedPeople {
  private final Map<String, List<ErasedPerson>> byId = new HashMap<>();
  private final Map<String, List<ErasedPerson>> byEmail = new HashMap<>();

  ErasedPeople(List<ErasedPerson> people) {
    for (ErasedPerson person : people) {
      person
          .keys()
          .idKeys()
          .forEach(id -> byId.computeIfAbsent(id, none -> new ArrayList<>()).add(person));
      person
          .keys()
          .emailKeys()
          .forEach(email -> byEmail.computeIfAbsent(email, none -> new ArrayList<>()).add(person));
    }
  }

  Traces keys() {
    return new Traces(byId.keySet(), byEmail.keySet());
  }

  List<ErasedPerson> having(FormerKey former) {
    return (former.isId() ? byId : byEmail).getOrDefault(former.key(), List.of());
  }

  Stream<ErasedPerson> subjectsOf(MatchDetails row) {
    return Stream.of(
            byId.getOrDefault(row.id(), List.of()), byEmail.getOrDefault(row.email(), List.of()))
        .flatMap(List::stream)
        .filter(person -> person.isSubjectOf(row));
  }
}
