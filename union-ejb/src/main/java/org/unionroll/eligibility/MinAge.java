package org.unionroll.eligibility;

import java.time.Period;
import org.unionroll.storage.Sql;

/** The student has had this birthday. Someone born on 29 February has it on 1 March. */
public record MinAge(int years) implements Criterion {
  @Override
  public boolean admits(Candidate candidate) {
    return Period.between(candidate.born(), candidate.today()).getYears() >= years;
  }

  @Override
  public Sql condition(Rulebook book) {
    return Sql.of("s.dob <= ?", book.today().minusYears(years));
  }

  @Override
  public String summary(boolean wanted) {
    return "aged " + range(wanted);
  }

  @Override
  public String demand(boolean wanted) {
    return Phrases.youMustBe(true, range(wanted));
  }

  private String range(boolean wanted) {
    return wanted ? years + " or over" : "under " + years;
  }
}
