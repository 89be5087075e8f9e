package org.unionroll.eligibility;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.unionroll.Refusal;
import org.unionroll.access.Caller;
import org.unionroll.people.StudentAccounts;
import org.unionroll.storage.BulkSql;
import org.unionroll.student.Student;
import org.unionroll.student.StudentStatus;
import org.unionroll.tenant.Union;
import org.unionroll.text.Text;

/** Finds students, with all that a rule can ask about them. It never finds the erased. */
@ApplicationScoped
public class Candidates {
  private static final String STUDENTS =
      "SELECT %s, s.dob, s.state, s.end_date, %s FROM student s %s WHERE s.%s AND s.state <> 'ERASED' AND s."
          .formatted(
              Person.COLUMNS,
              Arrays.stream(Trait.values()).map(Trait::column).collect(Collectors.joining(", ")),
              Trait.SCHOOL_NAME.join().text(),
              BulkSql.OF_UNION);

  @Inject private BulkSql sql;
  @Inject private StudentAccounts accounts;
  @Inject private Clock clock;

  public Optional<Candidate> withId(Union union, String id) {
    return withIds(union, List.of(id)).stream().findFirst();
  }

  public Candidate requireId(Union union, String id) {
    return withId(union, id).orElseThrow(() -> Refusal.notFound("no student has that id"));
  }

  /** In a fixed handful of statements for each thousand. */
  public List<Candidate> withIds(Union union, Collection<String> ids) {
    return load(union, "id_key", ids.stream().map(Candidates::keyOf).distinct().toList());
  }

  public Optional<Candidate> withCard(Union union, String card) {
    return load(union, "card_key", List.of(keyOf(card))).stream().findFirst();
  }

  public Optional<Candidate> withUid(Union union, long uid) {
    return load(union, "uid", List.of(uid)).stream().findFirst();
  }

  /** The person who is signed in, unless they are a guest. */
  public Optional<Candidate> own(Caller caller) {
    return accounts.recordOf(caller).flatMap(student -> withUid(caller.union(), student.uid()));
  }

  private List<Candidate> load(Union union, String column, List<?> keys) {
    LocalDate today = union.today(clock);
    List<Candidate> found =
        sql.selectIn(
            STUDENTS + column + " IN " + BulkSql.LIST,
            List.of(union.id()),
            keys,
            row -> read(row, today));
    List<Long> uids = found.stream().map(Candidate::uid).toList();
    Map<Long, Set<Long>> lists =
        groupsOf(union, "user_group_id FROM user_group_member WHERE", uids);
    Map<Long, Set<Long>> clubs =
        groupsOf(union, "club_id FROM membership WHERE status = 'ACTIVE' AND", uids);
    return found.stream()
        .map(
            bare ->
                new Candidate(
                    bare.person(),
                    bare.status(),
                    bare.born(),
                    bare.values(),
                    lists.getOrDefault(bare.uid(), Set.of()),
                    clubs.getOrDefault(bare.uid(), Set.of()),
                    today))
        .toList();
  }

  private Map<Long, Set<Long>> groupsOf(Union union, String source, List<Long> uids) {
    String query =
        "SELECT uid, %s %s AND uid IN %s".formatted(source, BulkSql.OF_UNION, BulkSql.LIST);
    return sql
        .selectIn(
            query, List.of(union.id()), uids, row -> Map.entry(row.getLong(1), row.getLong(2)))
        .stream()
        .collect(
            Collectors.groupingBy(
                Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toSet())));
  }

  private static Candidate read(ResultSet row, LocalDate today) throws SQLException {
    var values = new EnumMap<Trait, String>(Trait.class);
    for (Trait trait : Trait.values()) {
      Optional.ofNullable(row.getString(trait.key())).ifPresent(value -> values.put(trait, value));
    }
    boolean ended = LocalDate.parse(row.getString("end_date")).isBefore(today);
    StudentStatus ifSent = ended ? StudentStatus.ALUMNI : StudentStatus.CONFIRMED;
    StudentStatus status =
        Student.State.valueOf(row.getString("state")) == Student.State.SENT
            ? ifSent
            : StudentStatus.DELETED;
    return new Candidate(
        Person.read(row),
        status,
        LocalDate.parse(row.getString("dob")),
        values,
        Set.of(),
        Set.of(),
        today);
  }

  private static String keyOf(String typed) {
    return Text.key(Text.clean(typed));
  }
}
