package org.unionroll.analytics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unionroll.text.Text;

/** The exact counts for one dimension and one set of people. They never leave this package. */
final class Tally {
  private static final int FEWEST_CHARTED = 25;
  private static final int STEP = 5;

  private final Map<String, Long> byKey = new HashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private long blank;

  /** Values that differ only in letter case are one, under the spelling that came first. */
  void add(@Nullable String value, long count) {
    if (value == null) {
      blank += count;
    } else {
      byKey.merge(Text.key(value), count, Long::sum);
      spellings.putIfAbsent(Text.key(value), value);
    }
  }

  /** Those that do not round to 0. */
  List<String> commonValues() {
    return spellings.values().stream().filter(value -> roundedCountOf(value) > 0).toList();
  }

  boolean hasOthersThan(Set<String> keys) {
    return !keys.containsAll(byKey.keySet());
  }

  /** Everyone who has a value that is not among these. */
  long roundedCountBeyond(Set<String> keys) {
    return rounded(
        byKey.entrySet().stream()
            .filter(counted -> !keys.contains(counted.getKey()))
            .mapToLong(Map.Entry::getValue)
            .sum());
  }

  boolean hasBlanks() {
    return blank > 0;
  }

  /** Null stands for those who have no value. */
  long roundedCountOf(@Nullable String value) {
    return rounded(value == null ? blank : byKey.getOrDefault(Text.key(value), 0L));
  }

  /** People who have no value are not covered by a chart, so they do not help it to its 25. */
  Breakdown.Base base() {
    long covered = byKey.values().stream().mapToLong(Long::longValue).sum();
    return new Breakdown.Base(rounded(covered + blank), covered < FEWEST_CHARTED);
  }

  private static long rounded(long count) {
    return (count + STEP / 2) / STEP * STEP;
  }
}
