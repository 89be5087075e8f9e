package org.unionroll.upload;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NightScheduleTest {
  @ParameterizedTest
  @CsvSource({
    "00:00, 2030-01-15T12:00:00Z, 2030-01-16T00:00:00Z",
    "00:00, 2030-07-15T12:00:00Z, 2030-07-15T23:00:00Z",
    "00:00, 2030-01-16T00:00:00Z, 2030-01-17T00:00:00Z",
    "01:30, 2030-03-30T12:00:00Z, 2030-03-31T01:30:00Z",
    "01:30, 2030-10-26T12:00:00Z, 2030-10-27T00:30:00Z",
    "01:30, 2030-10-27T00:45:00Z, 2030-10-28T01:30:00Z"
  })
  void aFileIsDueAtTheNextLocalRunTime(LocalTime runAt, Instant received, Instant due) {
    assertThat(new NightSchedule(runAt, ZoneId.of("Europe/London")).firstRunAfter(received))
        .isEqualTo(due);
  }

  @ParameterizedTest
  @ValueSource(strings = {"00:00", "01:00", "01:30", "02:00"})
  void aYearHasOneRunForEachDate(LocalTime runAt) {
    var schedule = new NightSchedule(runAt, ZoneId.of("Europe/London"));
    assertThat(
            Stream.iterate(Instant.parse("2029-12-31T12:00:00Z"), schedule::firstRunAfter)
                .skip(1)
                .limit(365)
                .map(run -> LocalDate.ofInstant(run, schedule.zone())))
        .containsExactlyElementsOf(
            LocalDate.of(2030, 1, 1).datesUntil(LocalDate.of(2031, 1, 1)).toList());
  }
}
