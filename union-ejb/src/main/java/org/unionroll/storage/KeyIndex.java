package org.unionroll.storage;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.unionroll.text.JsonText;

/** A unique index of one text column and union_id, in which a batch looks up all its keys. */
public record KeyIndex(String table, String name, String column) {

  /** MariaDB plans a range for each value of an IN list, which costs as much as finding it. */
  private static final String JOINED =
      """
      SELECT %s FROM JSON_TABLE(?, '$[*]' COLUMNS (
        sought VARCHAR(508) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin PATH '$')) j
      STRAIGHT_JOIN %s FORCE INDEX (%s) ON %s = sought AND union_id = ?""";

  /** The queries for these columns of the union's rows that have one of the keys. */
  public List<Sql> lookUps(String columns, long unionId, Collection<String> keys) {
    List<List<String>> slices = BulkSql.slices(Set.copyOf(keys));
    if (!MariaDbDriver.hasJsonTable()) {
      String query =
          "SELECT %s FROM %s WHERE %s AND %s IN (?)"
              .formatted(columns, table, BulkSql.OF_UNION, column);
      return slices.stream().map(slice -> Sql.of(query, unionId, slice)).toList();
    }
    String query = JOINED.formatted(columns, table, name, column);
    return slices.stream()
        .map(slice -> new Sql(query, List.of(JsonText.ofTexts(slice), unionId)))
        .toList();
  }
}
