package org.unionroll.student;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unionroll.text.Text;

/** The ids, addresses, cards and identities that a student has, or is to have again. */
final class KeyClaims {
  static final List<StudentField> FIELDS =
      List.of(
          StudentField.ID,
          StudentField.INSTITUTION_EMAIL,
          StudentField.ALTERNATE_EMAIL_ADDRESS,
          StudentField.LIBRARY_CARD,
          StudentField.ADDITIONAL_IDENTITIES);

  private KeyClaims() {}

  static Set<String> of(Function<StudentField, @Nullable String> values) {
    return FIELDS.stream()
        .flatMap(field -> of(field, values.apply(field)))
        .collect(Collectors.toSet());
  }

  static Stream<String> of(StudentField field, @Nullable String value) {
    if (value == null) {
      return Stream.of();
    }
    return switch (field) {
      case ADDITIONAL_IDENTITIES ->
          Identity.listOf(value).stream().map(identity -> "identity " + identity.key());
      case INSTITUTION_EMAIL, ALTERNATE_EMAIL_ADDRESS -> Stream.of("address " + Text.key(value));
      default -> Stream.of(field.key() + " " + Text.key(value));
    };
  }

  /**
   * Those who cannot have what they want. Each then keeps what they have, which may stop another.
   *
   * @param fixed the keys of students who are staying as they are
   */
  static Set<Student> blocked(Map<Student, Set<String>> wants, Set<String> fixed) {
    var claimants = new HashMap<String, Student>();
    var stopped = new ArrayDeque<Student>();
    wants.forEach(
        (student, keys) -> {
          for (String key : keys) {
            if (fixed.contains(key) || claimants.putIfAbsent(key, student) != null) {
              stopped.add(student);
            }
          }
        });
    var blocked = new HashSet<Student>();
    while (!stopped.isEmpty()) {
      Student student = stopped.remove();
      if (blocked.add(student)) {
        of(student::value).stream()
            .map(claimants::get)
            .filter(Objects::nonNull)
            .forEach(stopped::add);
      }
    }
    return blocked;
  }
}
