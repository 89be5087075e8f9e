package org.unionroll.election;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;

/** One of several lists that are paged as if they were laid end to end. */
record PageSource<T>(long length, Function<Window, List<T>> rows) {
  static <T> Page<T> page(List<PageSource<T>> sources, Window window) {
    var rows = new ArrayList<T>();
    long passed = 0;
    for (PageSource<T> source : sources) {
      long skipped = Math.max(0, window.offset() - passed);
      if (skipped < source.length && rows.size() < window.size()) {
        rows.addAll(source.rows.apply(new Window((int) skipped, window.size() - rows.size())));
      }
      passed += source.length;
    }
    return new Page<>(rows, passed);
  }
}
