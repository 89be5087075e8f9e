package org.unionroll.student;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unionroll.feed.Reading;
import org.unionroll.feed.Reading.Failure;
import org.unionroll.feed.Reading.Value;
import org.unionroll.feed.ReadingContext;
import org.unionroll.feed.Rule;
import org.unionroll.text.Dates;
import org.unionroll.text.EmailAddress;
import org.unionroll.text.Text;

/** The rules for those student fields that take more than a choice of words. */
final class StudentRules {
  static final String ID_FAILS_PATTERN = "INVALID: univ_id Invalid University ID";

  private static final LocalDate EARLIEST_BIRTH = LocalDate.of(1915, 12, 21);
  private static final Pattern EXPONENT = Pattern.compile("\\d(?:[.,]\\d+)?[Ee]\\+\\d+");
  private static final Pattern NOT_IN_NAMES = Pattern.compile("[?*!@#$%^&()<>/|{}\\[\\];,\\\\:\"]");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("0*(\\d{1,9})(?:[.,]0{1,2}|\\.0+)?");
  private static final Pattern SPACES = Pattern.compile("\\h+");
  private static final Pattern POSTCODE =
      Pattern.compile("([A-Z]{1,2}\\d[A-Z\\d]?)(\\d[A-Z]{2})|(GIR)(0AA)|(BFPO)(\\d{1,4})");
  private static final Map<String, String> GENDERS =
      Map.of(
          "m",
          "M",
          "f",
          "F",
          "n",
          "N",
          "o",
          "O",
          "male",
          "M",
          "female",
          "F",
          "non-binary",
          "N",
          "other",
          "O");
  private static final Rule MODES =
      Rule.oneOf(
          "INVALID: mode of study is invalid. Accepted values: Full-Time or Part-Time",
          "Full-Time",
          "Part-Time");

  private StudentRules() {}

  /** The union's pattern is checked in matching, because a delete may name an older id. */
  static Reading id(String text, ReadingContext context) {
    return EXPONENT.matcher(text).matches()
        ? Reading.invalid(
            "id",
            "was damaged by a spreadsheet, which wrote it as a number with an exponent; format the column as text and export it again")
        : new Value(text);
  }

  static Rule name(String field) {
    String message =
        "INVALID: user "
            + field
            + " Special characters ? * ! @ # $ % ^ & * ( ) < > / | { } [ ] ; , \\ : \" are not allowed.";
    return (text, context) ->
        NOT_IN_NAMES.matcher(text).find() ? new Failure(message) : new Value(text);
  }

  static Reading dob(String text, ReadingContext context) {
    return date(
        text,
        cause -> Reading.invalid("user dob", cause),
        date ->
            date.isAfter(EARLIEST_BIRTH) && date.isBefore(context.today())
                ? new Value(date.toString())
                : new Failure("INVALID: user dob must be after 21-12-1915"));
  }

  static Reading startDate(String text, ReadingContext context) {
    return date(
        text,
        StudentRules::startDateIgnored,
        date ->
            date.isAfter(EARLIEST_BIRTH)
                ? new Value(date.toString())
                : startDateIgnored("is too long ago to be a start date"));
  }

  static Reading endDate(String text, ReadingContext context) {
    return date(
        text,
        cause -> Reading.invalid("end_date", cause),
        date ->
            date.isAfter(context.today())
                ? new Value(date.toString())
                : new Failure(
                    "INVALID: course finishing year must be after "
                        + Dates.dayFirst(context.today())));
  }

  static Reading gender(String text, ReadingContext context) {
    String code = GENDERS.get(Text.key(text));
    return code == null
        ? new Failure("INVALID: user gender " + text + " is not a valid gender")
        : new Value(code);
  }

  static Rule email(String message) {
    return (text, context) -> EmailAddress.isValid(text) ? new Value(text) : new Failure(message);
  }

  static Rule country(String message) {
    return (text, context) ->
        Countries.codeOf(text).<Reading>map(Value::new).orElseGet(() -> new Failure(message));
  }

  static Reading level(String text, ReadingContext context) {
    Matcher number = WHOLE_NUMBER.matcher(text);
    return number.matches()
        ? new Value(number.group(1))
        : new Failure("INVALID: programme_level is invalid");
  }

  static Reading libraryCard(String text, ReadingContext context) {
    if (!context.cardPattern().admits(text)) {
      return new Failure("INVALID: Invalid LIBRARY CARD");
    }
    return EXPONENT.matcher(text).matches()
        ? Reading.invalid(
            "library_card",
            "was damaged by a spreadsheet, which wrote it as a number with an exponent; format the column as text and export it again")
        : new Value(text);
  }

  static Reading modeOfStudy(String text, ReadingContext context) {
    return MODES.read(SPACES.matcher(text).replaceAll("-"), context);
  }

  static Reading postcode(String text, ReadingContext context) {
    Matcher parts = POSTCODE.matcher(SPACES.matcher(text).replaceAll("").toUpperCase(Locale.ROOT));
    if (parts.matches()) {
      for (int outward = 1; outward < parts.groupCount(); outward += 2) {
        if (parts.group(outward) != null) {
          return new Value(parts.group(outward) + " " + parts.group(outward + 1));
        }
      }
    }
    return new Reading.Cleared("postcode is not a UK postcode, so it was left blank");
  }

  private static Reading startDateIgnored(String cause) {
    return new Reading.Ignored("start_date was ignored, because it " + cause);
  }

  private static Reading date(
      String text, Function<String, Reading> ifUnreadable, Function<LocalDate, Reading> ifRead) {
    Dates.Result result = Dates.read(text);
    return result instanceof Dates.Read read
        ? ifRead.apply(read.date())
        : ifUnreadable.apply(((Dates.Unreadable) result).cause());
  }
}
