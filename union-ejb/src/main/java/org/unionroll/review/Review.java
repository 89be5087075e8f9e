package org.unionroll.review;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unionroll.access.Caller;
import org.unionroll.access.Right;
import org.unionroll.feed.Headings;
import org.unionroll.feed.Imports;
import org.unionroll.storage.BulkSql;
import org.unionroll.storage.Listing;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;
import org.unionroll.student.Student;
import org.unionroll.student.StudentListing;
import org.unionroll.tenant.Union;
import org.unionroll.text.JsonText;

/** Finds what a person should look at: one student entered twice, or two sent as one. */
@Stateless
public class Review {
  private static final String TWINS =
      " FROM student WHERE union_id = ? AND state = 'SENT' GROUP BY name_key, dob HAVING COUNT(*) > 1";
  private static final String CLASHES =
      " FROM rejected_row r JOIN feed_import i ON i.id = r.import_id WHERE r.union_id = ? AND i.dry_run = FALSE"
          + " AND (r.errors LIKE '%ID is already registered%' OR r.errors LIKE '%address is already registered%')";
  private static final Window A_FEW = new Window(0, 10);

  @PersistenceContext private EntityManager entities;
  @Inject private BulkSql sql;
  @Inject private Imports imports;

  /** Students who share a name and a date of birth, neither of them deleted. */
  public record Duplicates(List<Student> students) {}

  /** A refused record's cells by field name, and whoever now has its id or address. */
  public record Clash(long importId, int line, Map<String, String> sent, List<Student> holders) {}

  private record Refused(long importId, int line, List<String> cells, String id, String email) {}

  public Page<Duplicates> duplicates(Caller caller, Window window) {
    caller.require(Right.READ);
    Union union = caller.union();
    List<Map.Entry<String, LocalDate>> shared =
        sql.select(
            "SELECT name_key, dob" + TWINS + " ORDER BY name_key, dob LIMIT ? OFFSET ?",
            List.of(union.id(), window.size(), window.offset()),
            row -> Map.entry(row.getString(1), LocalDate.parse(row.getString(2))));
    List<Duplicates> groups =
        shared.stream()
            .map(
                both ->
                    new Duplicates(
                        new Listing<>(Student.class, union.id())
                            .where("x.state = :sent", "sent", Student.State.SENT)
                            .where("x.nameKey = :name", "name", both.getKey())
                            .where("x.dob = :dob", "dob", both.getValue())
                            .rows(entities, "x.uid", A_FEW)))
            .toList();
    return new Page<>(
        groups, count("SELECT COUNT(*) FROM (SELECT 1 AS one" + TWINS + ") twins", union));
  }

  /** Newest first. */
  public Page<Clash> clashes(Caller caller, Window window) {
    caller.require(Right.READ);
    Union union = caller.union();
    List<Refused> rows =
        sql.select(
            "SELECT r.import_id, r.line, r.cells, COALESCE(r.id_key, ''), COALESCE(r.email_key, '')"
                + CLASHES
                + " ORDER BY r.import_id DESC, r.line LIMIT ? OFFSET ?",
            List.of(union.id(), window.size(), window.offset()),
            row ->
                new Refused(
                    row.getLong(1),
                    row.getInt(2),
                    JsonText.toTexts(row.getString(3)),
                    row.getString(4),
                    row.getString(5)));
    return new Page<>(
        rows.stream().map(row -> clashOf(union, row)).toList(),
        count("SELECT COUNT(*)" + CLASHES, union));
  }

  private Clash clashOf(Union union, Refused row) {
    List<String> headings = imports.of(union, row.importId()).columns();
    var sent = new HashMap<String, String>();
    for (int column = 0; column < Math.min(headings.size(), row.cells().size()); column++) {
      sent.put(Headings.nameOf(headings.get(column)), row.cells().get(column));
    }
    List<Student> holders =
        Stream.of(
                Map.entry("idKey", row.id()),
                Map.entry("emailKey", row.email()),
                Map.entry("alternateEmailKey", row.email()))
            .flatMap(
                key ->
                    StudentListing.all(union)
                        .where("x." + key.getKey() + " = :key", "key", key.getValue())
                        .first(entities)
                        .stream())
            .distinct()
            .toList();
    return new Clash(row.importId(), row.line(), sent, holders);
  }

  private long count(String query, Union union) {
    return sql.select(query, List.of(union.id()), row -> row.getLong(1)).get(0);
  }
}
