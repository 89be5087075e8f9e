package org.unionroll.storage;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jspecify.annotations.Nullable;
import org.unionroll.text.EmailAddress;
import org.unionroll.text.JsonText;
import org.unionroll.text.Text;

/**
 * Fills the tables of V9 from what earlier releases kept as JSON, which H2 and MariaDB cannot read
 * with one script. Like a script, it must go on meaning the same, so it uses none of the feed's
 * code.
 */
final class WhoAndWhenBackfill implements JavaMigration {
  private static final int ROWS_HELD = 1000;
  private static final Duration STILL_OF_USE = Duration.ofDays(61);
  private static final List<String> KEY_FIELDS =
      List.of("id", "institution_email", "alternate_email_address");

  private record Upload(long id, long unionId, String kind, List<String> fields) {}

  @FunctionalInterface
  private interface RowUser {
    void use(ResultSet row) throws SQLException;
  }

  @Override
  public MigrationVersion getVersion() {
    return MigrationVersion.fromVersion("9.1");
  }

  @Override
  public String getDescription() {
    return "who and when, from history";
  }

  @Override
  public @Nullable Integer getChecksum() {
    return null;
  }

  @Override
  public boolean canExecuteInTransaction() {
    return true;
  }

  @Override
  public void migrate(Context context) throws SQLException {
    Connection database = context.getConnection();
    indexFormerKeys(database);
    markFormerAddresses(database);
    long since = Instant.now().minus(STILL_OF_USE).toEpochMilli();
    for (Upload upload : uploadsSince(database, since)) {
      if (upload.kind().equals("GROUP_JOINS")) {
        indexSenders(database, upload, "waiting_row");
        indexSenders(database, upload, "rejected_row");
      } else {
        addMentions(database, upload);
      }
    }
  }

  private static void indexFormerKeys(Connection database) throws SQLException {
    var last = new AtomicLong();
    long reached;
    do {
      reached = last.get();
      var rows = new ArrayList<List<Object>>();
      read(
          database,
          "SELECT id, union_id, subject, import_id, differences FROM record_change WHERE kind = 'STUDENTS' AND id > %d AND (differences LIKE '%%\"id\":[%%' OR differences LIKE '%%email%%') ORDER BY id LIMIT %d"
              .formatted(reached, ROWS_HELD),
          row -> {
            last.set(row.getLong(1));
            JsonObject differences = JsonText.read(row.getString(5)).asJsonObject();
            for (String field : KEY_FIELDS) {
              JsonArray pair = differences.getJsonArray(field);
              String before = pair == null ? "" : Text.key(pair.getString(0));
              if (pair != null
                  && !before.isEmpty()
                  && !before.equals(Text.key(pair.getString(1)))) {
                rows.add(List.of(row.getLong(2), row.getLong(3), row.getLong(4), field, before));
              }
            }
          });
      write(
          database,
          "INSERT INTO former_key (union_id, uid, import_id, field_name, match_key) VALUES (?, ?, ?, ?, ?)",
          rows);
    } while (last.get() > reached);
  }

  /** An account that a change of address cut off was left unlinked and unverified. */
  private static void markFormerAddresses(Connection database) throws SQLException {
    var rows = new ArrayList<List<Object>>();
    read(
        database,
        """
        SELECT k.uid, a.id FROM account a JOIN former_key k ON k.match_key = a.email_key AND k.union_id = a.union_id
        WHERE k.field_name = 'institution_email' AND a.student_uid IS NULL AND a.email_verified = FALSE
        ORDER BY k.id""",
        row -> rows.add(List.of(row.getLong(1), row.getLong(2))));
    write(
        database,
        """
        UPDATE account SET former_uid = ?, link_provisional = TRUE, email_verified = (password_hash IS NOT NULL AND permissions = '')
        WHERE id = ? AND former_uid IS NULL""",
        rows);
  }

  private static List<Upload> uploadsSince(Connection database, long since) throws SQLException {
    var uploads = new ArrayList<Upload>();
    read(
        database,
        "SELECT id, union_id, kind, column_names FROM feed_import WHERE channel IN ('REST', 'SOAP', 'FILE') AND (finished_at IS NULL OR finished_at > %d)"
            .formatted(since),
        row ->
            uploads.add(
                new Upload(
                    row.getLong(1),
                    row.getLong(2),
                    row.getString(3),
                    JsonText.toTexts(row.getString(4)).stream()
                        .map(
                            heading ->
                                Text.key(Text.clean(heading)).replaceAll("[\\s\\p{Z}_-]+", "_"))
                        .toList())));
    addFileMentions(database, uploads);
    return uploads;
  }

  /** Of those who were sent unchanged, only each one's last file was recorded. */
  private static void addFileMentions(Connection database, List<Upload> uploads)
      throws SQLException {
    Map<Long, Upload> byId =
        uploads.stream().collect(Collectors.toMap(Upload::id, upload -> upload));
    for (long unionId : uploads.stream().map(Upload::unionId).distinct().toList()) {
      var named = new HashMap<Long, List<Long>>();
      read(
          database,
          "SELECT last_file_id, uid FROM student WHERE last_file_id > 0 AND union_id = " + unionId,
          row ->
              named.computeIfAbsent(row.getLong(1), none -> new ArrayList<>()).add(row.getLong(2)));
      for (var file : named.entrySet()) {
        Upload upload = byId.get(file.getKey());
        if (upload != null) {
          mention(database, upload, upload.fields(), file.getValue());
        }
      }
    }
  }

  private static void addMentions(Connection database, Upload upload) throws SQLException {
    var deleted = new ArrayList<Long>();
    var stored = new ArrayList<Long>();
    read(
        database,
        "SELECT subject, action FROM record_change WHERE action <> 'ERASED' AND import_id = "
            + upload.id(),
        row -> (row.getString(2).equals("DELETED") ? deleted : stored).add(row.getLong(1)));
    mention(database, upload, List.of("record_type"), deleted);
    mention(database, upload, upload.fields(), stored);
  }

  private static void mention(
      Connection database, Upload upload, List<String> fields, List<Long> subjects)
      throws SQLException {
    write(
        database,
        "INSERT INTO mention (union_id, import_id, lowest, highest, field_names, subjects) VALUES (?, ?, ?, ?, ?, ?)",
        BulkSql.slices(subjects).stream()
            .map(
                some ->
                    List.<Object>of(
                        upload.unionId(),
                        upload.id(),
                        Collections.min(some),
                        Collections.max(some),
                        JsonText.ofTexts(fields),
                        some.stream().map(String::valueOf).collect(Collectors.joining(","))))
            .toList());
  }

  private static void indexSenders(Connection database, Upload joins, String table)
      throws SQLException {
    int column = joins.fields().indexOf("create_user_email");
    var rows = new ArrayList<List<Object>>();
    read(
        database,
        "SELECT line, cells FROM " + table + " WHERE import_id = " + joins.id(),
        row -> {
          List<String> cells = JsonText.toTexts(row.getString(2));
          String sender = column >= 0 && column < cells.size() ? Text.clean(cells.get(column)) : "";
          if (EmailAddress.isValid(sender)) {
            rows.add(List.of(Text.key(sender), joins.id(), row.getInt(1)));
          }
        });
    write(
        database, "UPDATE " + table + " SET email_key = ? WHERE import_id = ? AND line = ?", rows);
  }

  private static void read(Connection database, String query, RowUser user) throws SQLException {
    try (Statement statement = database.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      while (rows.next()) {
        user.use(rows);
      }
    }
  }

  private static void write(Connection database, String sql, List<List<Object>> rows)
      throws SQLException {
    for (List<List<Object>> slice : BulkSql.slices(rows)) {
      try (PreparedStatement statement = database.prepareStatement(sql)) {
        for (List<Object> row : slice) {
          for (int i = 0; i < row.size(); i++) {
            statement.setObject(i + 1, row.get(i));
          }
          statement.addBatch();
        }
        statement.executeBatch();
      }
    }
  }
}
