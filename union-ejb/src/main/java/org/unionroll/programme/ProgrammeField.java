package org.unionroll.programme;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.unionroll.feed.Described;
import org.unionroll.feed.Field;
import org.unionroll.feed.Ids;
import org.unionroll.feed.Reading;
import org.unionroll.feed.RecordError;
import org.unionroll.feed.Rule;

/** The fields of a programme record, in template order. */
@SuppressWarnings("ImmutableEnumChecker") // A field's rule is a pure function.
public enum ProgrammeField implements Described {
  ID(
      Field.of("id", "ID_REQUIRED", "The programme's id, matched ignoring letter case")
          .upTo(100)
          .required("id is mandatory")
          .readBy(Ids.ofRecord("id"))),
  PROGRAMME_NAME(
      Field.of("programme_name", "INVALID_NAME", "Its name, which also names its user group")
          .required("programme_name is mandatory")
          .asName()),
  JACS_CODE(
      Field.of(
              "jacs_code",
              "INVALID_JACS_CODE",
              "A JACS code (1-2 letters and 3 digits) or a 6-digit HECoS code")
          .readBy((text, context) -> subjectCode(text))),
  SCHOOL_NAME(Field.of("school_name", "INVALID_VALUE", "The school that runs it")),
  FACULTY_NAME(Field.of("faculty_name", "INVALID_VALUE", "The faculty that runs it")),
  STUDY_TYPE(
      Field.of("study_type", "INVALID_STUDY_TYPE", StudyType.DESCRIPTION).readBy(StudyType.RULE)),
  RECORD_TYPE(
      Field.of("record_type", "INVALID_RECORD_TYPE", "New, Update (the same thing) or Delete")
          .required(new RecordError("RECORD_TYPE_REQUIRED", "record_type is mandatory"))
          .readBy(
              Rule.oneOf(
                  "INVALID: record_type is invalid. Accepted values: New or Update or Delete",
                  "New",
                  "Update",
                  "Delete")));

  /** Those that a programme keeps. */
  public static final List<ProgrammeField> STORED =
      Arrays.stream(values()).filter(field -> field != RECORD_TYPE).toList();

  private static final Pattern SUBJECT_CODE = Pattern.compile("[A-Za-z]{1,2}\\d{3}|\\d{6}");

  private final Field field;

  ProgrammeField(Field field) {
    this.field = field;
  }

  @Override
  public Field field() {
    return field;
  }

  private static Reading subjectCode(String text) {
    return SUBJECT_CODE.matcher(text).matches()
        ? new Reading.Value(text.toUpperCase(Locale.ROOT))
        : Reading.invalid("jacs_code", "must be 1-2 letters and 3 digits, or a 6-digit HECoS code");
  }
}
