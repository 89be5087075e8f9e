package org.unionroll.it.cluster;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.unionroll.it.harness.Fields;

/** What the register should hold after one sender's records. Each sender has ids of its own. */
final class Model {
  private final String prefix;
  private final Random random;
  private final Map<String, Person> people = new HashMap<>();
  private int known;
  private int surnames;

  private record Person(String surname, boolean deleted, int changes) {}

  Model(String prefix, long seed) {
    this.prefix = prefix;
    this.random = new Random(seed);
  }

  /** Creates, updates, repeats and deletes. Nobody is in it twice, so it is safe to send again. */
  List<Fields> nextBatch(int size) {
    var batch = new LinkedHashMap<String, Fields>();
    while (batch.size() < size) {
      String id = prefix + (known == 0 || random.nextInt(3) == 0 ? known++ : random.nextInt(known));
      batch.put(id, recordFor(id));
    }
    return List.copyOf(batch.values());
  }

  void acknowledged(List<Fields> batch) {
    for (Fields sent : batch) {
      String surname = (String) sent.values().get("surname");
      people.compute(
          (String) sent.values().get("id"),
          (id, before) ->
              switch ((String) sent.values().get("record_type")) {
                case "Permanent_delete" -> null;
                case "Temp_delete" -> changed(before, before.surname(), true);
                default ->
                    before == null
                        ? new Person(surname, false, 1)
                        : changed(before, surname, false);
              });
    }
  }

  /** Each person's id, surname, state and number of entries in their history. */
  Stream<String> register() {
    return people.entrySet().stream()
        .map(
            entry ->
                "%s %s %s %d"
                    .formatted(
                        entry.getKey(),
                        entry.getValue().surname(),
                        entry.getValue().deleted() ? "DELETED" : "SENT",
                        entry.getValue().changes()));
  }

  private Fields recordFor(String id) {
    Person person = people.get(id);
    Fields student = Fields.student(id).with("surname", "Name" + surnames++);
    return switch (person == null ? -1 : random.nextInt(10)) {
      case 0 -> student.with("record_type", "Permanent_delete");
      case 1, 2 -> student.with("record_type", "Temp_delete");
      case 3 -> student.with("surname", person.surname());
      default -> student;
    };
  }

  private static Person changed(Person before, String surname, boolean deleted) {
    boolean same = before.surname().equals(surname) && before.deleted() == deleted;
    return same ? before : new Person(surname, deleted, before.changes() + 1);
  }
}
