package org.unionroll.it.sequences;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.FileImport;

/** One upload of the model's, and what it says of each person: that they are a student, or not. */
final class Upload {
  final List<Fields> rows = new ArrayList<>();
  final List<Person> subjects = new ArrayList<>();
  final Set<Person> rekeyed = new HashSet<>();

  /** Filled when it has been applied, from the rows that were accepted. */
  final Map<Person, Boolean> word = new HashMap<>();

  boolean isSnapshot;
  boolean applied;
  boolean undone;
  FileImport sent;
  FileImport onReceipt;

  void add(Person person, Fields row) {
    subjects.add(person);
    rows.add(row);
  }

  /**
   * Takes its word from the rows that its error report does not have.
   *
   * @param everyone those whom a snapshot could have listed
   */
  void settle(List<Person> everyone) {
    applied = true;
    Set<Integer> rejected = Person.marksIn(sent.report("csv").text());
    if (isSnapshot) {
      everyone.stream()
          .filter(person -> !subjects.contains(person))
          .forEach(person -> word.put(person, false));
    }
    for (int i = 0; i < rows.size(); i++) {
      Person person = subjects.get(i);
      boolean stores = rows.get(i).values().get("record_type").equals("New");
      if (!stores || !rejected.contains(person.number)) {
        word.put(person, stores);
      }
    }
  }
}
