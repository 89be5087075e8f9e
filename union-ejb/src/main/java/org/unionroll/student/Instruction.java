package org.unionroll.student;

import static java.util.Objects.requireNonNullElse;

import org.unionroll.feed.RawRecord;
import org.unionroll.text.Text;

/** What a record's record_type asks for. */
public enum Instruction {
  /** New, Update, and anything unknown, which is checked as New. */
  STORE,
  TEMP_DELETE,
  PERMANENT_DELETE;

  public static Instruction of(RawRecord record) {
    return switch (Text.key(
        requireNonNullElse(StudentField.RECORD_TYPE.field().textIn(record), ""))) {
      case "temp_delete" -> TEMP_DELETE;
      case "permanent_delete" -> PERMANENT_DELETE;
      default -> STORE;
    };
  }
}
