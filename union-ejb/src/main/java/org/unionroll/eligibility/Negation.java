package org.unionroll.eligibility;

import java.util.List;
import java.util.stream.Stream;
import org.unionroll.storage.Sql;

/** The opposite of a rule. */
public record Negation(Criterion opposite) implements Criterion {
  @Override
  public boolean admits(Candidate candidate) {
    return !opposite.admits(candidate);
  }

  @Override
  public Sql condition(Rulebook book) {
    return Sql.of("(NOT (?))", opposite.condition(book));
  }

  @Override
  public String summary(boolean wanted) {
    return opposite.summary(!wanted);
  }

  @Override
  public String demand(boolean wanted) {
    return opposite.demand(!wanted);
  }

  @Override
  public List<String> reasons(Candidate candidate, boolean wanted) {
    return opposite.reasons(candidate, !wanted);
  }

  @Override
  public Stream<Criterion> unfolded() {
    return Stream.concat(Stream.of(this), opposite.unfolded());
  }
}
