package org.unionroll.eligibility;

import org.unionroll.storage.Sql;

/** The definition of a user group whose members were listed by hand. */
public record OnList(long userGroupId) implements Criterion {
  @Override
  public boolean admits(Candidate candidate) {
    return candidate.lists().contains(userGroupId);
  }

  @Override
  public Sql condition(Rulebook book) {
    return Sql.of(
        "EXISTS (SELECT 1 FROM user_group_member l WHERE l.user_group_id = ? AND l.uid = s.uid)",
        userGroupId);
  }

  @Override
  public String summary(boolean wanted) {
    return Phrases.not(wanted, "on a list that the union keeps");
  }

  @Override
  public String demand(boolean wanted) {
    return Phrases.youMustBe(wanted, "on the list that the union keeps for that group");
  }
}
