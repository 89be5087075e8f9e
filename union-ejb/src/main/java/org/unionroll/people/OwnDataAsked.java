package org.unionroll.people;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.unionroll.Internal;
import org.unionroll.storage.BulkSql;
import org.unionroll.storage.Queries;
import org.unionroll.storage.Sql;
import org.unionroll.tenant.Union;
import org.unionroll.text.JsonText;
import org.unionroll.text.Text;

/** Fired when a student downloads their data, for each subject to add what it holds of them. */
public record OwnDataAsked(Union union, long uid, JsonObjectBuilder json) {
  /** Adds a query's rows, by column label. Its two parameters are the union's id and the uid. */
  @Internal
  public void addRows(String name, Queries queries, String query) {
    add(name, queries.select(Sql.of(query, union.id(), uid), OwnDataAsked::jsonOf));
  }

  /** The same, as it was released. */
  public void addRows(String name, BulkSql sql, String query) {
    add(name, sql.select(query, List.of(union.id(), uid), OwnDataAsked::jsonOf));
  }

  private void add(String name, List<JsonObjectBuilder> found) {
    JsonArrayBuilder rows = JsonText.array();
    found.forEach(rows::add);
    json.add(name, rows);
  }

  private static JsonObjectBuilder jsonOf(ResultSet row) throws SQLException {
    JsonObjectBuilder object = JsonText.object();
    ResultSetMetaData columns = row.getMetaData();
    for (int column = 1; column <= columns.getColumnCount(); column++) {
      String label = Text.key(columns.getColumnLabel(column));
      JsonText.put(
          object,
          label,
          label.endsWith("_at")
              ? Instant.ofEpochMilli(row.getLong(column)).toString()
              : row.getString(column));
    }
    return object;
  }
}
