package org.unionroll.upload;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unionroll.feed.Import;
import org.unionroll.feed.ImportSettled;
import org.unionroll.feed.RecordKind;
import org.unionroll.feed.RowKeys;
import org.unionroll.safeguard.SafeguardSettings;
import org.unionroll.safeguard.Safeguards;
import org.unionroll.storage.BulkSql;
import org.unionroll.student.CurrentStudents;
import org.unionroll.tenant.Union;

/** Stops a file that would remove too many students, before any of its rows is applied. */
@ApplicationScoped
public class Holds {
  @Inject private CurrentStudents students;
  @Inject private SafeguardSettings settings;
  @Inject private FileJobs jobs;
  @Inject private BulkSql sql;
  @Inject private Event<ImportSettled> announcements;

  private record Row(int line, Intent intent) {}

  /** Says whether it has held the file. A dry run is only told that it would be. */
  public boolean holdIfDrastic(Union union, Import file) {
    if (file.kind() != RecordKind.STUDENTS || file.areRemovalsConfirmed()) {
      return false;
    }
    Safeguards safeguards = settings.of(union);
    if (!file.isSnapshot() && deletesIn(file) <= safeguards.holdPeople()) {
      return false;
    }
    int removals = removalsBy(union, file);
    if (!safeguards.isTooMany(removals, students.count(union))) {
      return false;
    }
    if (file.isDryRun()) {
      file.note("A real run would be held, because it removes so many students");
      return false;
    }
    file.hold(removals);
    jobs.remove(union, file.id());
    announcements.fire(new ImportSettled(union, file));
    return true;
  }

  private int deletesIn(Import file) {
    return sql.select(
            "SELECT COUNT(*) FROM waiting_row WHERE import_id = ? AND union_id = ? AND intent IN ('DELETE', 'ERASE')",
            List.of(file.id(), file.unionId()),
            row -> row.getInt(1))
        .get(0);
  }

  /** It errs towards holding: a delete counts even if the run would reject it. */
  private int removalsBy(Union union, Import file) {
    var removals = new AtomicInteger();
    students.inBatches(
        union,
        batch -> {
          Map<String, List<Row>> byId = rowsBy(file, "id_key", batch, RowKeys::id);
          Map<String, List<Row>> byEmail = rowsBy(file, "email_key", batch, RowKeys::email);
          for (CurrentStudents.Enrolled student : batch) {
            var rows = new ArrayList<>(byId.getOrDefault(student.keys().id(), List.of()));
            rows.addAll(byEmail.getOrDefault(student.keys().email(), List.of()));
            if (rows.isEmpty() ? file.isSnapshot() : endInRemoval(rows)) {
              removals.incrementAndGet();
            }
          }
        });
    return removals.get();
  }

  private static boolean endInRemoval(List<Row> rows) {
    return lastLine(rows, Intent.ERASE) > 0
        || lastLine(rows, Intent.DELETE) > lastLine(rows, Intent.RETURN);
  }

  private static int lastLine(List<Row> rows, Intent intent) {
    return rows.stream().filter(row -> row.intent() == intent).mapToInt(Row::line).max().orElse(0);
  }

  private Map<String, List<Row>> rowsBy(
      Import file,
      String column,
      List<CurrentStudents.Enrolled> batch,
      Function<RowKeys, @Nullable String> key) {
    var rows = new HashMap<String, List<Row>>();
    sql.selectIn(
            "SELECT %1$s, line, intent FROM waiting_row WHERE %2$s AND import_id + 0 = ? AND %1$s IN %3$s"
                .formatted(column, BulkSql.OF_UNION, BulkSql.LIST),
            List.of(file.unionId(), file.id()),
            batch.stream()
                .map(student -> key.apply(student.keys()))
                .filter(Objects::nonNull)
                .toList(),
            row ->
                Map.entry(
                    row.getString(1), new Row(row.getInt(2), Intent.valueOf(row.getString(3)))))
        .forEach(
            found ->
                rows.computeIfAbsent(found.getKey(), none -> new ArrayList<>())
                    .add(found.getValue()));
    return rows;
  }
}
