package org.unionroll.student;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unionroll.Internal;

/** The institution addresses, as match keys, that changed hands in one batch. */
@Internal
public final class AddressChanges {
  private final Map<String, Long> lost = new HashMap<>();
  private final Set<String> gained = new HashSet<>();

  /** Each address that a student stopped having, with the first uid to do so. */
  public Map<String, Long> lost() {
    return Collections.unmodifiableMap(lost);
  }

  public boolean wasGained(String address) {
    return gained.contains(address);
  }

  void change(long uid, @Nullable String before, @Nullable String after) {
    if (before != null && !before.equals(after)) {
      lost.putIfAbsent(before, uid);
    }
    if (after != null && !after.equals(before)) {
      gained.add(after);
    }
  }
}
