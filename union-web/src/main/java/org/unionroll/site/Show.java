package org.unionroll.site;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers and times as British readers expect them, in the union's own time zone. */
@Named
@RequestScoped
public class Show {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm", Locale.UK);

  @Inject private Visit visit;

  public String time(@Nullable Instant instant) {
    return instant == null ? "" : TIME.format(instant.atZone(visit.union().timeZone()));
  }

  public String number(long number) {
    return String.format(Locale.UK, "%,d", number);
  }

  /** For nouns that take an s: "1 row", "1,200 rows". */
  public String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }
}
