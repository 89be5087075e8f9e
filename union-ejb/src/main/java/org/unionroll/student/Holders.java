package org.unionroll.student;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unionroll.text.Text;

/** Who holds each id, address, card and identity that a batch mentions, as the batch goes on. */
final class Holders {
  private final Map<UniqueKey, Map<String, Student>> students = new EnumMap<>(UniqueKey.class);
  private final Map<String, Long> identities = new HashMap<>();

  @Nullable Student of(UniqueKey key, @Nullable String value) {
    return value == null ? null : index(key).get(Text.key(value));
  }

  @Nullable Long uidOf(Identity identity) {
    return identities.get(identity.key());
  }

  Set<Long> uids() {
    var uids = new HashSet<>(identities.values());
    students.values().forEach(index -> index.values().forEach(student -> uids.add(student.uid())));
    return uids;
  }

  void add(Student student) {
    for (UniqueKey key : UniqueKey.ALL) {
      String value = key.of(student);
      if (value != null) {
        index(key).put(value, student);
      }
    }
    student.identities().forEach(identity -> addIdentity(identity.key(), student.uid()));
  }

  void addIdentity(String key, long uid) {
    identities.put(key, uid);
  }

  void remove(Student student) {
    UniqueKey.ALL.forEach(key -> index(key).remove(key.of(student)));
    student.identities().forEach(identity -> identities.remove(identity.key()));
  }

  private Map<String, Student> index(UniqueKey key) {
    return students.computeIfAbsent(key, none -> new HashMap<>());
  }
}
