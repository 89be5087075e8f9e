package org.unionroll.storage;

import java.util.List;
import java.util.function.Function;

/** One page of a list, and the length of the whole. */
public record Page<T>(List<T> rows, long total) {
  public <R> Page<R> map(Function<T, R> change) {
    return new Page<>(rows.stream().map(change).toList(), total);
  }
}
