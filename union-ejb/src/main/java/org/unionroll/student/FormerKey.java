package org.unionroll.student;

import java.util.List;
import java.util.stream.Stream;
import org.unionroll.feed.Change;
import org.unionroll.text.Text;

/**
 * An id or an address that a student gave up.
 *
 * @param importId the import that took it from them
 * @param standing false if that import was an undo, or has been undone
 * @param mistaken whether it was an undo, so that the key should never have been theirs
 */
record FormerKey(
    long uid, long importId, StudentField field, String key, boolean standing, boolean mistaken) {
  static final List<StudentField> FIELDS =
      List.of(
          StudentField.ID, StudentField.INSTITUTION_EMAIL, StudentField.ALTERNATE_EMAIL_ADDRESS);

  static Stream<FormerKey> in(Change change) {
    return change.differences().stream()
        .flatMap(
            difference -> {
              String key = Text.keyOrNull(difference.before());
              return key == null || key.equals(Text.keyOrNull(difference.after()))
                  ? Stream.of()
                  : FIELDS.stream()
                      .filter(field -> field.key().equals(difference.field()))
                      .map(
                          field ->
                              new FormerKey(
                                  change.subject(), change.importId(), field, key, true, false));
            });
  }

  boolean isId() {
    return field == StudentField.ID;
  }
}
