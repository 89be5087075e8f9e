package org.unionroll.student;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unionroll.storage.KeyIndex;
import org.unionroll.text.Text;

/** The fields that no two students of a union may share, each with its indexed column. */
enum UniqueKey {
  ID(StudentField.ID, "id_key", "student_id"),
  EMAIL(StudentField.INSTITUTION_EMAIL, "email_key", "student_email"),
  ALTERNATE_EMAIL(
      StudentField.ALTERNATE_EMAIL_ADDRESS, "alternate_email_key", "student_alternate_email"),
  CARD(StudentField.LIBRARY_CARD, "card_key", "student_card");

  static final List<UniqueKey> ALL = List.of(values());

  private final StudentField field;
  private final String column;
  private final String index;

  UniqueKey(StudentField field, String column, String index) {
    this.field = field;
    this.column = column;
    this.index = index;
  }

  KeyIndex index() {
    return new KeyIndex("student", index, column);
  }

  String column() {
    return column;
  }

  @Nullable String of(Student student) {
    return Text.keyOrNull(student.value(field));
  }

  /** The record's fields whose values could match or clash with this key. */
  List<StudentField> soughtBy() {
    return this == EMAIL || this == ALTERNATE_EMAIL
        ? List.of(EMAIL.field, ALTERNATE_EMAIL.field)
        : List.of(field);
  }
}
