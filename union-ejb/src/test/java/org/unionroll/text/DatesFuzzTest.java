package org.unionroll.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.unionroll.fuzz.Fuzz;

class DatesFuzzTest {
  @Provide
  Arbitrary<String> dates() {
    return Fuzz.texts(
        List.of(
            "18/03/1990",
            "29.2.2000 11:59:59 PM",
            "1990-03-08T23:30:00.000-05:00",
            "8th March 1990",
            "Mar. 18, 1990",
            "32950.5"),
        "/",
        ".",
        ",",
        ":",
        "T",
        "Z",
        "31",
        "13",
        "00",
        "0000",
        "2001",
        "Feb",
        "sept",
        "ſep");
  }

  @Property(seed = "9", tries = 3000)
  void theQuickReadingOfSlashesAgreesWithThatOfDots(
      @ForAll @IntRange(max = 33) int day,
      @ForAll @IntRange(max = 14) int month,
      @ForAll @IntRange(max = 9999) int year) {
    String text = "%02d/%02d/%04d".formatted(day, month, year);
    assertThat(Dates.read(text)).isEqualTo(Dates.read(text.replace('/', '.')));
  }

  @Property(seed = "9", tries = 3000)
  void anyTextIsADateThatItNamesOrHasACause(@ForAll("dates") String text) {
    Dates.Result result = Fuzz.readOrRefused(() -> Dates.read(text)).orElseThrow();

    if (result instanceof Dates.Read read) {
      assertThat(text).contains("%04d".formatted(read.date().getYear()));
      assertThat(Dates.read(Dates.dayFirst(read.date()))).isEqualTo(read);
      assertThat(Dates.orderOf(text)).isNotEqualTo(Dates.Order.MONTH_FIRST);
    } else {
      assertThat(((Dates.Unreadable) result).cause()).isNotBlank();
      assertThat(Dates.orderOf(text)).isNotNull();
    }
  }
}
