package org.unionroll.safeguard;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import org.unionroll.installation.Housekeeping;
import org.unionroll.storage.BulkSql;

/** Clears out the logs that would otherwise hold personal data for ever. */
@Stateless
public class OldRecords {
  private static final Duration KEPT_FOR = Duration.ofDays(2 * 365);

  @Inject private BulkSql sql;

  public void clear(@Observes Housekeeping sweep) {
    long oldest = sweep.now().minus(KEPT_FOR).toEpochMilli();
    long lastImport =
        sql.select(
                "SELECT COALESCE(MAX(id), 0) FROM feed_import WHERE finished_at < ?",
                List.of(oldest),
                row -> row.getLong(1))
            .get(0);
    // The import's id is there for its index: one on the time would slow every upload.
    sql.update(
        "DELETE FROM record_change WHERE import_id <= ? AND changed_at < ?",
        List.of(lastImport, oldest));
    sql.update("DELETE FROM former_key WHERE import_id <= ?", List.of(lastImport));
    sql.update("DELETE FROM undo_skip WHERE import_id <= ?", List.of(lastImport));
    sql.update("DELETE FROM audit_entry WHERE happened_at < ?", List.of(oldest));
    sql.update("DELETE FROM alert WHERE raised_at < ?", List.of(oldest));
  }
}
