package org.unionroll.feed;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one record of an import did to one student or programme.
 *
 * @param subject the student's uid or the programme's number
 */
public record Change(
    long subject, long importId, Instant at, Action action, List<Difference> differences) {
  /** The kind of change. */
  public enum Action {
    CREATED,
    UPDATED,
    DELETED,
    RESTORED,
    ERASED
  }

  /** One field's stored value before and after. */
  public record Difference(String field, @Nullable String before, @Nullable String after) {}
}
