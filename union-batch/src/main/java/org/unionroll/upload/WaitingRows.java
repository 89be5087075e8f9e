package org.unionroll.upload;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.unionroll.feed.Erasure;
import org.unionroll.feed.Import;
import org.unionroll.feed.Imports;
import org.unionroll.feed.RawRecord;
import org.unionroll.feed.RecordShape;
import org.unionroll.feed.RowKeys;
import org.unionroll.sheet.FileLimits;
import org.unionroll.sheet.SheetRow;
import org.unionroll.storage.BulkSql;
import org.unionroll.tenant.Union;
import org.unionroll.text.JsonText;

/** The rows of files that have yet to be applied. A row goes in the transaction that applies it. */
@ApplicationScoped
public class WaitingRows {
  private static final int BATCH_ROWS = 500;
  private static final String COLUMNS = "line, union_id, id_key, email_key, intent, cells";
  private static final String OF_FILE = " FROM waiting_row WHERE import_id = ? AND union_id = ?";
  private static final String BETWEEN = OF_FILE + " AND line >= ? AND line <= ?";

  @Inject private BulkSql sql;
  @Inject private Imports imports;

  /** Where a row is and how many characters it takes, without anything that it says. */
  public record Place(int line, int size) {}

  void add(Import upload, RecordShape shape, Intent.Reader intents, List<RawRecord> records) {
    sql.insert(
        "waiting_row (import_id, " + COLUMNS + ")",
        records,
        record -> {
          RowKeys keys = shape.keysOf(record);
          return Arrays.asList(
              upload.id(),
              record.line(),
              upload.unionId(),
              keys.id(),
              keys.email(),
              intents.of(record).name(),
              JsonText.ofTexts(record.cells()));
        });
  }

  void copy(Import from, Import to) {
    sql.update(
        "INSERT INTO waiting_row (import_id, %1$s) SELECT ?, %1$s%2$s".formatted(COLUMNS, OF_FILE),
        List.of(to.id(), from.id(), from.unionId()));
  }

  /** Reads and removes as many of the first rows as make a batch. */
  public List<SheetRow> takeNext(Import upload) {
    int lastLine = 0;
    long characters = 0;
    for (Place place : placesAfter(upload.unionId(), upload.id(), 0, BATCH_ROWS)) {
      if (characters < FileLimits.MAX_ROW_SIZE) {
        lastLine = place.line();
        characters += place.size();
      }
    }
    return take(upload, 0, lastLine);
  }

  public List<Place> placesAfter(long unionId, long importId, int line, int count) {
    return sql.select(
        "SELECT line, CHAR_LENGTH(cells)"
            + OF_FILE
            + " AND line > ? ORDER BY import_id, line LIMIT ?",
        List.of(importId, unionId, line, count),
        row -> new Place(row.getInt(1), row.getInt(2)));
  }

  /** Reads and removes the rows on these lines. The caller holds the union's lock. */
  public List<SheetRow> take(Import upload, int firstLine, int lastLine) {
    List<Number> range = List.of(upload.id(), upload.unionId(), firstLine, lastLine);
    List<SheetRow> taken =
        sql.select(
            "SELECT line, cells" + BETWEEN + " ORDER BY import_id, line",
            range,
            row -> new SheetRow(row.getInt(1), JsonText.toTexts(row.getString(2))));
    sql.update("DELETE" + BETWEEN, range);
    upload.addWaiting(-taken.size());
    return taken;
  }

  void removeAll(Union union, long importId) {
    sql.update("DELETE" + OF_FILE, List.of(importId, union.id()));
  }

  /** Later rows of the upload that asked for the erasure still apply. */
  void clearErased(@Observes Erasure erasure) {
    clear(erasure, "id_key", erasure.traces().idKeys());
    clear(erasure, "email_key", erasure.traces().emailKeys());
  }

  private void clear(Erasure erasure, String column, Set<String> keys) {
    String rows =
        " FROM waiting_row WHERE %s AND import_id + 0 <> ? AND %s IN %s"
            .formatted(BulkSql.OF_UNION, column, BulkSql.LIST);
    List<Long> scope = List.of(erasure.union().id(), erasure.importId());
    Map<Long, List<Integer>> linesByFile =
        sql
            .selectIn(
                "SELECT import_id, line" + rows,
                scope,
                keys,
                row -> Map.entry(row.getLong(1), row.getInt(2)))
            .stream()
            .collect(
                Collectors.groupingBy(
                    Map.Entry::getKey,
                    Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    // By line, so that a file whose upload commits meanwhile loses no row without being told.
    linesByFile.forEach(
        (importId, lines) -> {
          sql.updateIn(
              "DELETE" + OF_FILE + " AND line IN " + BulkSql.LIST,
              List.of(importId, erasure.union().id()),
              lines);
          Import file = imports.of(erasure.union(), importId);
          file.addWaiting(-lines.size());
          file.noteRows("Rows were removed before they ran, because the person was erased", lines);
        });
  }
}
