package org.unionroll.upload;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import org.unionroll.feed.Import;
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

  /** Where a row is and how many characters it takes, without anything that it says. */
  public record Place(int line, int size) {}

  void add(Import upload, RecordShape shape, List<RawRecord> records) {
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
              Intent.of(record).name(),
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
}
