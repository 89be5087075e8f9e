package org.unionroll.people;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unionroll.storage.BulkSql;
import org.unionroll.storage.KeyIndex;
import org.unionroll.tenant.Union;
import org.unionroll.text.Text;

/** Reads and writes accounts in bulk, so that a batch of the feed costs a fixed few statements. */
@ApplicationScoped
class AccountRows {
  private static final String COLUMNS =
      "id, email, email_verified, student_uid, permissions, sso_key";
  private static final KeyIndex BY_ADDRESS = new KeyIndex("account", "account_email", "email_key");

  @Inject private BulkSql sql;

  record Row(
      long id,
      String emailKey,
      boolean verified,
      @Nullable Long studentUid,
      boolean hasPermissions,
      boolean usesSingleSignOn) {}

  /** Never gives a single sign-on account. */
  List<Row> withAddresses(Union union, Collection<String> emailKeys) {
    return sql.selectAll(BY_ADDRESS.lookUps(COLUMNS, union.id(), emailKeys), AccountRows::rowOf);
  }

  List<Row> ofStudents(Union union, Collection<Long> uids) {
    return having(union, "student_uid", uids);
  }

  List<Row> unlinked(Union union, Collection<Long> ids) {
    return having(union, "id", ids).stream().filter(row -> row.studentUid() == null).toList();
  }

  void link(Union union, Map<Long, Long> uidByAccount) {
    sql.batch(
        "UPDATE account SET student_uid = ?, link_provisional = (sso_key IS NOT NULL) WHERE union_id = ? AND id = ?",
        uidByAccount.entrySet(),
        link -> List.of(link.getValue(), union.id(), link.getKey()));
  }

  void unlinkAndUnverify(Union union, List<Row> rows) {
    change("UPDATE account SET student_uid = NULL, email_verified = FALSE", union, rows);
  }

  void delete(Union union, List<Row> rows) {
    change("DELETE FROM account", union, rows);
  }

  private void change(String statement, Union union, List<Row> rows) {
    sql.updateIn(statement + where("id"), List.of(union.id()), rows.stream().map(Row::id).toList());
  }

  private List<Row> having(Union union, String column, Collection<?> values) {
    return sql.selectIn(
        "SELECT " + COLUMNS + " FROM account" + where(column),
        List.of(union.id()),
        values,
        AccountRows::rowOf);
  }

  private static Row rowOf(ResultSet row) throws SQLException {
    return new Row(
        row.getLong(1),
        Text.key(row.getString(2)),
        row.getBoolean(3),
        row.getObject(4, Long.class),
        !row.getString(5).isEmpty(),
        row.getString(6) != null);
  }

  private static String where(String column) {
    return " WHERE " + BulkSql.OF_UNION + " AND " + column + " IN " + BulkSql.LIST;
  }
}
