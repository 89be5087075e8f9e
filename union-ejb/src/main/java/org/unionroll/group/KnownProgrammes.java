package org.unionroll.group;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.util.HashSet;
import java.util.Set;

/**
 * Programmes that are known to have their group, so that a feed need not keep asking. Such a group
 * is never deleted, so what was once committed stays true on every server.
 */
@ApplicationScoped
class KnownProgrammes {
  private static final int MOST = 50_000;

  private final Set<Key> known = new HashSet<>();

  /** These programmes have their groups, if the transaction commits. */
  record Grouped(long unionId, Set<String> programmeKeys) {}

  private record Key(long unionId, String programmeKey) {}

  synchronized boolean hasGroup(long unionId, String programmeKey) {
    return known.contains(new Key(unionId, programmeKey));
  }

  synchronized void remember(@Observes(during = TransactionPhase.AFTER_SUCCESS) Grouped grouped) {
    if (known.size() > MOST) {
      known.clear();
    }
    grouped.programmeKeys.forEach(key -> known.add(new Key(grouped.unionId, key)));
  }
}
