package org.unionroll.student;

import java.time.LocalDate;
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
