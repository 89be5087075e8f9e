package org.unionroll.election;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;

/** One of several lists that are paged as if they were laid end to end. */
record Stretch<T>(long length, Function<Window, List<T>> rows) {
  static <T> Page<T> page(List<Stretch<T>> stretches, Window window) {
    var rows = new ArrayList<T>();
    long passed = 0;
    for (Stretch<T> stretch : stretches) {
      long skipped = Math.max(0, window.offset() - passed);
      if (skipped < stretch.length && rows.size() < window.size()) {
        rows.addAll(stretch.rows.apply(new Window((int) skipped, window.size() - rows.size())));
      }
      passed += stretch.length;
    }
    return new Page<>(rows, passed);
  }
}
