package org.unionroll.eligibility;

import org.unionroll.storage.Sql;

/** The student is an active member of a club or society. */
public record MemberOf(long id, String name) implements Criterion {
  @Override
  public boolean admits(Candidate candidate) {
    return candidate.clubs().contains(id);
  }

  @Override
  public Sql condition(Rulebook book) {
    return book.members().isMember(id);
  }

  @Override
  public String summary(boolean wanted) {
    return Phrases.not(wanted, "a member of " + name);
  }

  @Override
  public String demand(boolean wanted) {
    return Phrases.youMustBe(wanted, "an active member of " + name);
  }
}
