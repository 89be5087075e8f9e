package org.unionroll.group;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.unionroll.Refusal;
import org.unionroll.eligibility.GroupNames;
import org.unionroll.eligibility.RuleHolder;
import org.unionroll.storage.Listing;
import org.unionroll.storage.Queries;
import org.unionroll.storage.Sql;
import org.unionroll.tenant.Union;

/** Tells the rule language which groups there are, and which rules they hold. */
@ApplicationScoped
class GroupsInRules implements GroupNames, RuleHolder {
  @PersistenceContext private EntityManager entities;
  @Inject private Queries queries;

  @Override
  public List<GroupNames.Entry> userGroups(Union union) {
    return entries(
        Sql.of(
            "SELECT id, name, programme_key IS NOT NULL FROM user_group WHERE union_id = ? ORDER BY programme_key IS NOT NULL, LOWER(name), id",
            union.id()));
  }

  @Override
  public List<GroupNames.Entry> clubs(Union union) {
    return entries(
        Sql.of(
            "SELECT id, name, FALSE FROM club WHERE union_id = ? ORDER BY name_key", union.id()));
  }

  @Override
  public GroupNames.Definition definitionOf(Union union, long userGroupId) {
    return new Listing<>(UserGroup.class, union.id())
        .where("x.id = :id", "id", userGroupId)
        .first(entities)
        .orElseThrow(() -> Refusal.invalid("there is no user group " + userGroupId));
  }

  @Override
  public Sql rulesOf(Union union) {
    return Sql.of(
        """
        SELECT CONCAT('the user group ', name), rule_json FROM user_group
        WHERE union_id = ? AND rule_json IS NOT NULL
        UNION ALL
        SELECT CONCAT('the membership type ', t.name, ' of ', c.name), t.rule_json
        FROM club c JOIN membership_type t ON t.club_id = c.id WHERE c.union_id = ?""",
        union.id(),
        union.id());
  }

  private List<GroupNames.Entry> entries(Sql query) {
    return queries.select(
        query, row -> new GroupNames.Entry(row.getLong(1), row.getString(2), row.getBoolean(3)));
  }
}
