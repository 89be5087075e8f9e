package org.unionroll.feed;

import java.time.Clock;
import java.time.LocalDate;
import org.unionroll.tenant.IdPattern;
import org.unionroll.tenant.Union;

/** All that a field's rule may know beyond the value itself. */
public record ReadingContext(LocalDate today, IdPattern idPattern, IdPattern cardPattern) {
  public static ReadingContext of(Union union, Clock clock) {
    return new ReadingContext(union.today(clock), union.idPattern(), union.libraryCardPattern());
  }
}
