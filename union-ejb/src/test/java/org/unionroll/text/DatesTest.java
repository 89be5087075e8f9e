package org.unionroll.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "08/03/1990",
        "8/3/1990",
        "08-03-1990",
        "08.03.1990",
        "1990-03-08",
        "1990/03/08",
        "08-Mar-1990",
        "8 March 1990",
        "8th MARCH 1990",
        "March 8, 1990",
        "08/03/1990 00:00",
        "8/3/1990 11:59:59 PM",
        "1990-03-08T23:30:00.000-05:00",
        "1990-03-08 00:00:00",
        "19900308",
        "08MAR1990",
        "08MAR1990:00:00:00",
        "Thursday, 8 March 1990",
        "Thu 08/03/1990"
      })
  void everySpellingGivesTheSameDay(String text) {
    assertThat(Dates.read(text)).isEqualTo(new Dates.Read(LocalDate.of(1990, 3, 8)));
  }

  @ParameterizedTest
  @CsvSource({
    "18/03/90, two-digit year",
    "18-Mar-90, two-digit year",
    "29/02/2001, impossible",
    "03/18/1990, impossible",
    "18 Smarch 1990, impossible",
    "32950, serial number",
    "32950.5, serial number",
    "18/03-1990, not a date",
    "18031990, not a date",
    "20031990, not a date",
    "18/03/1990 and more, not a date"
  })
  void whatCouldOnlyBeGuessedIsRefusedWithItsCause(String text, String cause) {
    assertThat(Dates.read(text))
        .isInstanceOfSatisfying(
            Dates.Unreadable.class, refused -> assertThat(refused.cause()).contains(cause));
  }

  @ParameterizedTest
  @CsvSource({
    "13/01/2001, DAY_FIRST",
    "01/13/2001, MONTH_FIRST",
    "01/12/2001, EITHER",
    "2001-01-13, EITHER"
  })
  void aDateMayShowTheOrderOfItsFile(String text, Dates.Order order) {
    assertThat(Dates.orderOf(text)).isEqualTo(order);
  }

  @Property(seed = "1", tries = 300)
  void aDateThatTheProductWritesReadsBack(
      @ForAll @net.jqwik.api.constraints.IntRange(min = -20_000, max = 60_000) int day) {
    LocalDate date = LocalDate.ofEpochDay(day);
    assertThat(Dates.read(Dates.dayFirst(date))).isEqualTo(new Dates.Read(date));
  }
}
