package org.unionroll.student;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unionroll.feed.RowKeys;

/** Some of an upload's records, by their keys. It lets matching ignore their order. */
final class OtherRecords {
  private final List<Incoming> records;
  private final Map<RowKeys, List<Incoming>> byKey = new HashMap<>();

  OtherRecords(List<Incoming> records) {
    this.records = records;
  }

  /** Deletes do not count, so that one upload can remove a leaver and pass their address on. */
  List<Sighting> withAKeyOf(Sighting student, Incoming except) {
    return withAKeyOf(student)
        .filter(record -> record.instruction() == Instruction.STORE && !record.equals(except))
        .map(Incoming::sighting)
        .toList();
  }

  boolean speakOf(Sighting student) {
    return withAKeyOf(student).anyMatch(record -> Matching.isAbout(record.sighting(), student));
  }

  private Stream<Incoming> withAKeyOf(Sighting student) {
    // Most batches never ask.
    if (byKey.isEmpty()) {
      for (Incoming record : records) {
        eachKeyOf(record.sighting())
            .forEach(key -> byKey.computeIfAbsent(key, none -> new ArrayList<>()).add(record));
      }
    }
    return eachKeyOf(student).flatMap(key -> byKey.getOrDefault(key, List.of()).stream());
  }

  private static Stream<RowKeys> eachKeyOf(Sighting sighting) {
    return Stream.of(new RowKeys(sighting.id(), null), new RowKeys(null, sighting.email()))
        .filter(key -> !key.equals(RowKeys.NONE));
  }
}
