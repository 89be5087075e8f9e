package org.unionroll.eligibility;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unionroll.storage.Sql;

/**
 * All of several rules, or any one. "All" of none admits everyone, and "any" of none nobody.
 *
 * @param every true for all, and false for any
 */
public record Combination(boolean every, List<Criterion> parts) implements Criterion {
  @Override
  public boolean admits(Candidate candidate) {
    return every
        ? parts.stream().allMatch(part -> part.admits(candidate))
        : parts.stream().anyMatch(part -> part.admits(candidate));
  }

  @Override
  public Sql condition(Rulebook book) {
    if (parts.isEmpty()) {
      return every ? Sql.TRUE : Sql.FALSE;
    }
    return Sql.of(
        "(?)",
        Sql.join(
            every ? " AND " : " OR ", parts.stream().map(part -> part.condition(book)).toList()));
  }

  @Override
  public String summary(boolean wanted) {
    if (parts.isEmpty()) {
      return needsEachPart(wanted) ? "anyone on the register" : "nobody";
    }
    return joined(wanted, part -> part.summary(wanted));
  }

  @Override
  public String demand(boolean wanted) {
    if (parts.isEmpty()) {
      return needsEachPart(wanted) ? "this is open to everyone" : "this is not open to anyone";
    }
    return joined(wanted, part -> part.demand(wanted));
  }

  /** Alternatives share one sentence: listed apart, they would read as if each were needed. */
  @Override
  public List<String> reasons(Candidate candidate, boolean wanted) {
    if (needsEachPart(wanted) || parts.size() == 1) {
      return parts.stream()
          .filter(part -> part.admits(candidate) != wanted)
          .flatMap(part -> part.reasons(candidate, wanted).stream())
          .toList();
    }
    Stream<String> gaps =
        traits().stream().filter(trait -> candidate.valueOf(trait) == null).map(Phrases::notSent);
    return Stream.concat(Stream.of(demand(wanted)), gaps).toList();
  }

  @Override
  public Stream<Criterion> unfolded() {
    return Stream.concat(Stream.of(this), parts.stream().flatMap(Criterion::unfolded));
  }

  /** "Not any" asks something of every part, as "all" does. */
  private boolean needsEachPart(boolean wanted) {
    return every == wanted;
  }

  private String joined(boolean wanted, Function<Criterion, String> words) {
    return parts.stream()
        .map(
            part ->
                parts.size() > 1 && isCompound(part)
                    ? "(" + words.apply(part) + ")"
                    : words.apply(part))
        .collect(Collectors.joining(needsEachPart(wanted) ? ", and " : ", or "));
  }

  private static boolean isCompound(Criterion part) {
    if (part instanceof Negation negation) {
      return isCompound(negation.opposite());
    }
    return part instanceof Combination inner
        && (inner.parts.size() > 1 || inner.parts.stream().anyMatch(Combination::isCompound));
  }
}
