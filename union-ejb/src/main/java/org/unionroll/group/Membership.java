package org.unionroll.group;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.unionroll.eligibility.Person;
import org.unionroll.storage.Sql;
import org.unionroll.student.StudentView;
import org.unionroll.tenant.Union;

/**
 * One student's place in one group. Their next of kin are kept apart from it.
 *
 * @param typeName null once the type of an expired membership has been deleted
 * @param addedBy the feed's create_user_email; null if they asked, or if that person was erased
 */
public record Membership(
    long id,
    long clubId,
    Person person,
    long typeId,
    @Nullable String typeName,
    MembershipStatus status,
    Instant changedAt,
    @Nullable String addedBy) {

  static final String COLUMNS =
      Person.COLUMNS
          + ", m.id AS membership_id, m.club_id, m.type_id, t.name, m.status, m.changed_at, m.added_by";

  /** The memberships m that meet a condition, with their students s. */
  static Sql where(Union union, Sql condition) {
    return Sql.of(
        "membership m LEFT JOIN ? ON s.uid = m.uid LEFT JOIN membership_type t ON t.id = m.type_id WHERE m.union_id = ? AND ?",
        StudentView.SOURCE,
        union.id(),
        condition);
  }

  static Membership read(ResultSet row) throws SQLException {
    return new Membership(
        row.getLong("membership_id"),
        row.getLong("club_id"),
        Person.read(row),
        row.getLong("type_id"),
        row.getString("name"),
        MembershipStatus.valueOf(row.getString("status")),
        Instant.ofEpochMilli(row.getLong("changed_at")),
        row.getString("added_by"));
  }
}
