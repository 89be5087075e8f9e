package org.unionroll.student;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.unionroll.feed.RowKeys;
import org.unionroll.storage.BulkSql;
import org.unionroll.tenant.Union;

/** Goes through every current student of a union, holding only a few thousand at a time. */
@ApplicationScoped
public class CurrentStudents {
  private static final int HELD = 5000;
  private static final String CURRENT =
      " FROM student WHERE union_id = ? AND state = 'SENT' AND end_date >= ?";

  @Inject private BulkSql sql;
  @Inject private Clock clock;

  /** Just enough of a student to find their rows in a file. */
  public record Enrolled(long uid, String id, RowKeys keys, long lastFileId, Instant updatedAt) {}

  public long count(Union union) {
    return sql.select(
            "SELECT COUNT(*)" + CURRENT,
            List.of(union.id(), union.today(clock).toString()),
            row -> row.getLong(1))
        .get(0);
  }

  public void inBatches(Union union, Consumer<List<Enrolled>> reader) {
    List<Enrolled> batch = after(union, 0);
    while (!batch.isEmpty()) {
      reader.accept(batch);
      batch = after(union, batch.get(batch.size() - 1).uid());
    }
  }

  private List<Enrolled> after(Union union, long uid) {
    return sql.select(
        "SELECT uid, id, id_key, email_key, last_file_id, updated_at"
            + CURRENT
            + " AND uid > ? ORDER BY uid LIMIT "
            + HELD,
        List.of(union.id(), union.today(clock).toString(), uid),
        row ->
            new Enrolled(
                row.getLong(1),
                row.getString(2),
                new RowKeys(row.getString(3), row.getString(4)),
                row.getLong(5),
                Instant.ofEpochMilli(row.getLong(6))));
  }
}
