package org.unionroll.student;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.unionroll.Internal;
import org.unionroll.Refusal;
import org.unionroll.storage.Listing;
import org.unionroll.storage.Sql;

/**
 * A student as rules, rolls and reads see them, and the one home of what a current student is: in
 * Java, SQL and JPQL side by side. Queries outside this package reach students only through it.
 */
@Internal
public final class StudentView {
  /** Has a column for each field and match key. Queries call the student s. */
  public static final Sql SOURCE = Sql.of("student s");

  public static final Sql NOT_ERASED = Sql.of("s.state <> 'ERASED'");

  /** What {@link #statusIn} reads. */
  public static final String STATUS_COLUMNS = "s.state, s.end_date";

  private StudentView() {}

  /** Only the erased have no end date. */
  static StudentStatus statusOf(Student.State state, @Nullable LocalDate endDate, LocalDate today) {
    return switch (state) {
      case SENT ->
          requireNonNull(endDate).isBefore(today) ? StudentStatus.ALUMNI : StudentStatus.CONFIRMED;
      case DELETED -> StudentStatus.DELETED;
      case ERASED -> StudentStatus.ERASED;
    };
  }

  public static Sql hasStatus(StudentStatus status, LocalDate today) {
    return switch (status) {
      case CONFIRMED -> Sql.of("(s.state = 'SENT' AND s.end_date >= ?)", today);
      case ALUMNI -> Sql.of("(s.state = 'SENT' AND s.end_date < ?)", today);
      case DELETED -> Sql.of("s.state = 'DELETED'");
      case ERASED -> Sql.of("s.state = 'ERASED'");
    };
  }

  /** For a listing of students. It takes its parameters from {@link #dated}. */
  static String jpqlOf(StudentStatus status) {

    return switch (status) {
      case CONFIRMED -> "x.state = :sent AND x.endDate >= :today";
      case ALUMNI -> "x.state = :sent AND x.endDate < :today";
      case DELETED -> "x.state = :deleted";
      case ERASED -> throw Refusal.invalid("erased students are never listed");
    };
  }

  /** A condition need not use them all. */
  static Listing<Student> dated(Listing<Student> students, LocalDate today) {
    return students
        .offered("sent", Student.State.SENT)
        .offered("deleted", Student.State.DELETED)
        .offered("today", today);
  }

  /** Deleted or erased before their course was over, as far as can still be told. */
  public static Sql leftEarly(LocalDate today) {
    return Sql.of("(s.state = 'ERASED' OR (s.state = 'DELETED' AND s.end_date >= ?))", today);
  }

  public static StudentStatus statusIn(ResultSet row, LocalDate today) throws SQLException {
    String endDate = row.getString("end_date");
    return statusOf(
        Student.State.valueOf(row.getString("state")),
        endDate == null ? null : LocalDate.parse(endDate),
        today);
  }
}
