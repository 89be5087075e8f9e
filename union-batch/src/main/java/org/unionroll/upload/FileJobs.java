package org.unionroll.upload;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import org.unionroll.feed.Import;
import org.unionroll.feed.ImportView;
import org.unionroll.feed.RecordKind;
import org.unionroll.storage.Queries;
import org.unionroll.storage.Sql;
import org.unionroll.tenant.Union;
import org.unionroll.tenant.UnionView;

/** The queue of files. It is in the database, so that any server can take or finish any file. */
@ApplicationScoped
public class FileJobs {
  private static final Sql SELECT =
      Sql.of(
          """
      SELECT j.import_id, j.union_id, i.kind, i.received_at, u.run_at, u.time_zone, j.run_now, j.claim, j.lease_until, j.attempts
      FROM file_job j JOIN ? ON i.id = j.import_id JOIN ? ON u.id = j.union_id""",
          ImportView.SOURCE,
          UnionView.SOURCE);
  private static final String ONE = " WHERE union_id = ? AND import_id = ?";

  @Inject private Queries queries;

  /** For the scheduler alone, which serves every union. */
  public List<FileJob> ofEveryUnion() {
    return queries.select(SELECT, FileJobs::jobOf);
  }

  public List<FileJob> of(Union union) {
    return queries.select(Sql.of("? WHERE j.union_id = ?", SELECT, union.id()), FileJobs::jobOf);
  }

  public void claim(FileJob job, String claim, Instant leaseUntil, int attempts) {
    queries.update(
        Sql.of(
            "UPDATE file_job SET claim = ?, lease_until = ?, attempts = ?" + ONE,
            claim,
            leaseUntil.toEpochMilli(),
            attempts,
            job.unionId(),
            job.importId()));
  }

  /** Does nothing if another run has taken the file over. */
  public void extend(long unionId, long importId, String claim, Instant leaseUntil) {
    queries.update(
        Sql.of(
            "UPDATE file_job SET lease_until = ?" + ONE + " AND claim = ?",
            leaseUntil.toEpochMilli(),
            unionId,
            importId,
            claim));
  }

  public void remove(Union union, long importId) {
    queries.update(Sql.of("DELETE FROM file_job" + ONE, union.id(), importId));
  }

  /** A dry run does not wait for the night. */
  void add(Import upload) {
    queries.update(
        Sql.of(
            "INSERT INTO file_job (import_id, union_id, run_now) VALUES (?, ?, ?)",
            upload.id(),
            upload.unionId(),
            upload.isDryRun() ? 1 : 0));
  }

  void runNow(Union union, long importId) {
    queries.update(Sql.of("UPDATE file_job SET run_now = TRUE" + ONE, union.id(), importId));
  }

  private static FileJob jobOf(ResultSet row) throws SQLException {
    var schedule =
        new NightSchedule(
            LocalTime.parse(row.getString("run_at")), ZoneId.of(row.getString("time_zone")));
    return new FileJob(
        row.getLong("import_id"),
        row.getLong("union_id"),
        RecordKind.valueOf(row.getString("kind")),
        schedule.firstRunAfter(Instant.ofEpochMilli(row.getLong("received_at"))),
        row.getBoolean("run_now"),
        row.getString("claim"),
        Instant.ofEpochMilli(row.getLong("lease_until")),
        row.getInt("attempts"));
  }
}
