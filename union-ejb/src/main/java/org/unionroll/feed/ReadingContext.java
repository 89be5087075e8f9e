package org.unionroll.feed;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import org.unionroll.Internal;
import org.unionroll.tenant.IdPattern;
import org.unionroll.tenant.Union;

/** All that a field's rule may know beyond the value itself. */
public record ReadingContext(
    LocalDate today, IdPattern idPattern, IdPattern cardPattern, @Internal ZoneId zone) {
  /** In the time zone that a union has until it chooses another. */
  public ReadingContext(LocalDate today, IdPattern idPattern, IdPattern cardPattern) {
    this(today, idPattern, cardPattern, ZoneId.of("Europe/London"));
  }

  public static ReadingContext of(Union union, Clock clock) {
    return new ReadingContext(
        union.today(clock), union.idPattern(), union.libraryCardPattern(), union.timeZone());
  }
}
