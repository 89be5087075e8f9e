package org.unionroll.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Runs SQL that was put together from parts, in the current transaction. */
@ApplicationScoped
public class Queries {
  @Inject private BulkSql sql;

  public <T> List<T> select(Sql query, BulkSql.RowReader<T> reader) {
    return sql.select(query.text(), query.parameters(), reader);
  }

  public void update(Sql statement) {
    sql.update(statement.text(), statement.parameters());
  }

  /** Takes what follows FROM. */
  public long count(Sql from) {
    return select(Sql.of("SELECT COUNT(*) FROM ?", from), row -> row.getLong(1)).get(0);
  }

  public <T> List<T> rows(
      String columns, Sql from, String order, Window window, BulkSql.RowReader<T> reader) {
    return select(
        Sql.of(
            "SELECT " + columns + " FROM ? ORDER BY " + order + " LIMIT ? OFFSET ?",
            from,
            window.size(),
            window.offset()),
        reader);
  }

  public <T> Page<T> page(
      String columns, Sql from, String order, Window window, BulkSql.RowReader<T> reader) {
    long total = count(from);
    return new Page<>(
        window.offset() < total ? rows(columns, from, order, window, reader) : List.of(), total);
  }

  /** For a query whose columns are an id and a count. */
  public Map<Long, Long> countsById(Sql query) {
    return select(query, row -> Map.entry(row.getLong(1), row.getLong(2))).stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
