package org.unionroll.student;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unionroll.storage.BulkSql;
import org.unionroll.tenant.Union;

/**
 * How many students a union has, without going through them. The counts change in the transaction
 * that changes the students, and are kept by end date because that alone makes an alumnus.
 */
@ApplicationScoped
public class Headcounts {
  @Inject private BulkSql sql;
  @Inject private Clock clock;

  /** Students who are counted together. */
  record Group(Student.State state, String endDate) {
    boolean isCurrent(LocalDate today) {
      return state == Student.State.SENT && !LocalDate.parse(endDate).isBefore(today);
    }

    /** The erased are in none. */
    static @Nullable Group of(Student student) {
      return student.state() == Student.State.ERASED
          ? null
          : new Group(student.state(), requireNonNull(student.value(StudentField.END_DATE)));
    }
  }

  /** Has an entry for each status but erased. */
  public Map<StudentStatus, Long> of(Union union) {
    String today = union.today(clock).toString();
    return sql.select(
            """
        SELECT SUM(CASE WHEN state = 'SENT' AND end_date >= ? THEN students ELSE 0 END),
          SUM(CASE WHEN state = 'SENT' AND end_date < ? THEN students ELSE 0 END),
          SUM(CASE WHEN state = 'DELETED' THEN students ELSE 0 END)
        FROM headcount WHERE union_id = ?
        """,
            List.of(today, today, union.id()),
            row ->
                new EnumMap<>(
                    Map.of(
                        StudentStatus.CONFIRMED,
                        row.getLong(1),
                        StudentStatus.ALUMNI,
                        row.getLong(2),
                        StudentStatus.DELETED,
                        row.getLong(3))))
        .get(0);
  }

  public long of(Union union, StudentStatus status) {
    return requireNonNull(of(union).get(status));
  }

  /** Moves each student from the group in which they were counted to the one they are in now. */
  void follow(long unionId, Collection<Student> changed) {
    var moves = new HashMap<Group, Integer>();
    for (Student student : changed) {
      Group was = student.countedIn;
      Group is = Group.of(student);
      if (was != null) {
        moves.merge(was, -1, Integer::sum);
      }
      if (is != null) {
        moves.merge(is, 1, Integer::sum);
      }
      student.countedIn = is;
    }
    moves.values().removeIf(move -> move == 0);
    sql.batch(
        """
        INSERT INTO headcount (union_id, state, end_date, students) VALUES (?, ?, ?, ?)
        ON DUPLICATE KEY UPDATE students = students + VALUES(students)
        """,
        moves.entrySet(),
        move ->
            List.of(
                unionId, move.getKey().state().name(), move.getKey().endDate(), move.getValue()));
    if (moves.values().stream().anyMatch(move -> move < 0)) {
      sql.update("DELETE FROM headcount WHERE union_id = ? AND students = 0", List.of(unionId));
    }
  }
}
