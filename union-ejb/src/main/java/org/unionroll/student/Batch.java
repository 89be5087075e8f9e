package org.unionroll.student;

import java.time.Clock;
import java.time.Instant;
import org.unionroll.feed.Channel;
import org.unionroll.feed.Import;
import org.unionroll.feed.ReadingContext;
import org.unionroll.tenant.Union;

/** The circumstances in which one batch of an import is applied. */
record Batch(long unionId, long importId, boolean isFile, Instant now, ReadingContext context) {
  static Batch of(Union union, Import into, Clock clock) {
    return new Batch(
        union.id(),
        into.id(),
        into.channel() == Channel.FILE,
        clock.instant(),
        ReadingContext.of(union, clock));
  }
}
