package org.unionroll.student;

import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.unionroll.Refusal;
import org.unionroll.storage.Listing;
import org.unionroll.student.Student.State;
import org.unionroll.tenant.Union;

/** Starts queries over a union's students. None of them shows the erased. */
public final class StudentListing {
  private StudentListing() {}

  public static Listing<Student> all(Union union) {
    return new Listing<>(Student.class, union.id())
        .where("x.state <> :state", "state", State.ERASED);
  }

  /** How many of these students have each status but erased. */
  static Map<StudentStatus, Long> countByStatus(
      Listing<Student> students, LocalDate today, EntityManager entities) {
    List<Long> counts =
        students
            .given("sent", State.SENT)
            .given("today", today)
            .countEach(
                entities,
                List.of(
                    "x.state = :sent AND x.endDate >= :today",
                    "x.state = :sent AND x.endDate < :today",
                    "x.state <> :sent"));
    return Map.of(
        StudentStatus.CONFIRMED, counts.get(0),
        StudentStatus.ALUMNI, counts.get(1),
        StudentStatus.DELETED, counts.get(2));
  }

  public static Listing<Student> withStatus(Union union, StudentStatus status, LocalDate today) {
    var students = new Listing<>(Student.class, union.id());
    return switch (status) {
      case CONFIRMED ->
          students
              .where("x.state = :state", "state", State.SENT)
              .where("x.endDate >= :today", "today", today);
      case ALUMNI ->
          students
              .where("x.state = :state", "state", State.SENT)
              .where("x.endDate < :today", "today", today);
      case DELETED -> students.where("x.state = :state", "state", State.DELETED);
      case ERASED -> throw Refusal.invalid("erased students are never listed");
    };
  }
}
