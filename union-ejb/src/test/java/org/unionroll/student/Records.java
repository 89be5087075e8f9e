package org.unionroll.student;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.unionroll.feed.RawRecord;
import org.unionroll.feed.ReadingContext;
import org.unionroll.tenant.IdPattern;

/** Student records, and the day on which the tests read them. */
final class Records {
  static final LocalDate TODAY = LocalDate.of(2030, 1, 15);
  static final ReadingContext CONTEXT =
      new ReadingContext(TODAY, IdPattern.of(""), IdPattern.of(""));

  private Records() {}

  /** A valid student. Further names and values add or replace fields, and null removes one. */
  static RawRecord student(String id, String mailbox, String... namesAndValues) {
    var texts =
        new LinkedHashMap<>(
            Map.of(
                "id",
                id,
                "forename",
                "Ann",
                "surname",
                "Peters",
                "dob",
                "03/04/2001",
                "institution_email",
                address(mailbox),
                "end_date",
                "30/06/2031",
                "record_type",
                "New"));
    for (int i = 0; i < namesAndValues.length; i += 2) {
      texts.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    texts.values().removeIf(Objects::isNull);
    return RawRecord.ofTexts(1, texts);
  }

  static RawRecord delete(String type, String id, String mailbox) {
    return RawRecord.ofTexts(
        1, Map.of("record_type", type, "id", id, "institution_email", address(mailbox)));
  }

  static String address(String mailbox) {
    return mailbox.isEmpty() ? "" : mailbox + "@fibchester.example";
  }
}
