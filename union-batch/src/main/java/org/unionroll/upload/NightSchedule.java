package org.unionroll.upload;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.unionroll.tenant.Union;

/** When a union's waiting files are taken. */
public record NightSchedule(LocalTime runAt, ZoneId zone) {
  public static NightSchedule of(Union union) {
    return new NightSchedule(union.runAt(), union.timeZone());
  }

  /**
   * Each date has exactly one run. A time that the clocks skip comes that much later, and one that
   * they repeat counts the first time.
   */
  public Instant firstRunAfter(Instant moment) {
    LocalDate date = LocalDate.ofInstant(moment, zone).minusDays(1);
    while (!runOn(date).isAfter(moment)) {
      date = date.plusDays(1);
    }
    return runOn(date);
  }

  private Instant runOn(LocalDate date) {
    return ZonedDateTime.of(date, runAt, zone).toInstant();
  }
}
