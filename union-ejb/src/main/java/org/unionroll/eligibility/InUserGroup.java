package org.unionroll.eligibility;

import java.util.List;
import java.util.stream.Stream;
import org.unionroll.storage.Sql;

/** The student is in a user group, which is to say that they meet its definition. */
public record InUserGroup(long id, String name, Criterion definition) implements Criterion {
  @Override
  public boolean admits(Candidate candidate) {
    return definition.admits(candidate);
  }

  @Override
  public Sql condition(Rulebook book) {
    return definition.condition(book);
  }

  @Override
  public String summary(boolean wanted) {
    return Phrases.not(wanted, place());
  }

  @Override
  public String demand(boolean wanted) {
    return Phrases.youMustBe(wanted, place());
  }

  @Override
  public List<String> reasons(Candidate candidate, boolean wanted) {
    Stream<String> causes = wanted ? definition.reasons(candidate, true).stream() : Stream.empty();
    return Stream.concat(Stream.of(demand(wanted)), causes).toList();
  }

  @Override
  public Stream<Criterion> unfolded() {
    return Stream.concat(Stream.of(this), definition.unfolded());
  }

  private String place() {
    return "in the user group “" + name + "”";
  }
}
