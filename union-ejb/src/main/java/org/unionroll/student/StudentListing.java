package org.unionroll.student;

import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.unionroll.Internal;
import org.unionroll.storage.Listing;
import org.unionroll.tenant.Union;

/** Starts queries over a union's students. None of them shows the erased. */
public final class StudentListing {
  private static final List<StudentStatus> LISTED =
      List.of(StudentStatus.CONFIRMED, StudentStatus.ALUMNI, StudentStatus.DELETED);

  private StudentListing() {}

  public static Listing<Student> all(Union union) {
    return new Listing<>(Student.class, union.id())
        .where("x.state <> :state", "state", Student.State.ERASED);
  }

  /** How many of these students have each status but erased. */
  static Map<StudentStatus, Long> countByStatus(
      Listing<Student> students, LocalDate today, EntityManager entities) {
    List<Long> counts =
        StudentView.dated(students, today)
            .countEach(entities, LISTED.stream().map(StudentView::jpqlOf).toList());
    return LISTED.stream()
        .collect(Collectors.toMap(status -> status, status -> counts.get(LISTED.indexOf(status))));
  }

  public static Listing<Student> withStatus(Union union, StudentStatus status, LocalDate today) {
    return StudentView.dated(new Listing<>(Student.class, union.id()), today)
        .where(StudentView.jpqlOf(status));
  }

  /** Current students and alumni. */
  @Internal
  public static Listing<Student> notDeleted(Union union) {
    return all(union).where("x.state <> :deleted", "deleted", Student.State.DELETED);
  }

  /** Those whose course ended before the day, and the deleted who have not changed since then. */
  @Internal
  public static Listing<Student> goneBefore(Union union, LocalDate day) {
    return StudentView.dated(all(union), day)
        .where(
            "(%s) OR (%s AND x.updatedAt < :start)"
                .formatted(
                    StudentView.jpqlOf(StudentStatus.ALUMNI),
                    StudentView.jpqlOf(StudentStatus.DELETED)),
            "start",
            day.atStartOfDay(union.timeZone()).toInstant());
  }
}
