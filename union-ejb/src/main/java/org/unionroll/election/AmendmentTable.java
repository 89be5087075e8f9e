package org.unionroll.election;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.unionroll.eligibility.Person;
import org.unionroll.feed.Erasure;
import org.unionroll.people.OwnDataAsked;
import org.unionroll.storage.Page;
import org.unionroll.storage.Queries;
import org.unionroll.storage.Sql;
import org.unionroll.storage.Window;
import org.unionroll.student.StudentView;
import org.unionroll.tenant.Union;

/** Reads and writes amendments. None is ever deleted: a later one overrides an earlier. */
@ApplicationScoped
class AmendmentTable {
  private static final String COLUMNS =
      Person.COLUMNS + ", a.post_id, p.name, a.action, a.reason, a.made_at";

  @Inject private Queries queries;

  /** Oldest first. */
  Page<Amendment> page(Union union, Election election, Window window) {
    return queries.page(COLUMNS, from(union, election), "a.id", window, AmendmentTable::read);
  }

  /** The amendments that count for one student, by post id. */
  Map<Long, Amendment> latestFor(Union union, Election election, long uid) {
    return queries
        .rows(
            COLUMNS,
            Sql.of("? AND a.uid = ?", from(union, election), uid),
            "a.id",
            Window.ALL,
            AmendmentTable::read)
        .stream()
        .collect(
            Collectors.toMap(
                amendment -> amendment.entry().postId(),
                amendment -> amendment,
                (earlier, later) -> later));
  }

  void add(Union union, Amendment amendment) {
    queries.update(
        Sql.of(
            "INSERT INTO roll_amendment (union_id, post_id, uid, action, reason, made_at) VALUES (?)",
            List.of(
                union.id(),
                amendment.entry().postId(),
                amendment.entry().person().uid(),
                amendment.action(),
                requireNonNull(amendment.reason()),
                amendment.madeAt().toEpochMilli())));
  }

  void addOwn(@Observes OwnDataAsked asked) {
    String ofPost =
        "SELECT e.name AS election, p.name AS post%s FROM post p JOIN election e ON e.id = p.election_id JOIN %s r ON r.post_id = p.id WHERE p.union_id = ? AND r.uid = ?";
    asked.addRows("electoral_rolls", queries, String.format(ofPost, "", "roll_entry"));
    asked.addRows(
        "roll_amendments",
        queries,
        String.format(ofPost, ", r.action, r.reason, r.made_at", "roll_amendment"));
  }

  /** A reason is free text, and may say who the person was. */
  void clearErased(@Observes Erasure erasure) {
    queries.update(
        Sql.of(
            "UPDATE roll_amendment SET reason = NULL WHERE union_id = ? AND uid IN (?)",
            erasure.union().id(),
            Sql.anyOf(erasure.uids())));
  }

  private static Sql from(Union union, Election election) {
    return Sql.of(
        "roll_amendment a JOIN post p ON p.id = a.post_id LEFT JOIN ? ON s.uid = a.uid WHERE a.union_id = ? AND p.election_id = ?",
        StudentView.SOURCE,
        union.id(),
        election.id());
  }

  private static Amendment read(ResultSet row) throws SQLException {
    return new Amendment(
        new Rolls.Entry(row.getLong("post_id"), row.getString("name"), Person.read(row)),
        Amendment.Action.valueOf(row.getString("action")),
        row.getString("reason"),
        Instant.ofEpochMilli(row.getLong("made_at")));
  }
}
