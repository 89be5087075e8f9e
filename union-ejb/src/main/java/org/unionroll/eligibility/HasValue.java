package org.unionroll.eligibility;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.unionroll.programme.ProgrammeView;
import org.unionroll.storage.Sql;
import org.unionroll.text.Text;

/** A field has one of these values, in any letter case. A missing value matches nothing. */
public record HasValue(Trait trait, List<String> values) implements Criterion {
  @Override
  public boolean admits(Candidate candidate) {
    String held = Text.keyOrNull(candidate.valueOf(trait));
    return values.stream().map(Text::key).anyMatch(key -> key.equals(held));
  }

  @Override
  public Sql condition(Rulebook book) {
    List<?> stored = storedForms(book);
    if (stored.isEmpty()) {
      return Sql.FALSE;
    }
    String column = trait == Trait.PROGRAMME_ID ? "s.programme_key" : trait.column();
    return trait.isOfProgramme()
        ? Sql.of(
            "EXISTS (SELECT 1 FROM ? WHERE ? AND " + column + " IN (?))",
            ProgrammeView.SOURCE,
            ProgrammeView.OF_STUDENT,
            stored)
        : Sql.of("(" + column + " IS NOT NULL AND " + column + " IN (?))", stored);
  }

  @Override
  public String summary(boolean wanted) {
    return trait.noun() + (wanted ? " is " : " is not ") + choices();
  }

  @Override
  public String demand(boolean wanted) {
    return "your " + trait.noun() + (wanted ? " must be " : " must not be ") + choices();
  }

  @Override
  public List<String> reasons(Candidate candidate, boolean wanted) {
    return List.of(
        demand(wanted)
            + (candidate.valueOf(trait) == null ? ", but " + Phrases.notSent(trait) : ""));
  }

  /** Letter case is settled here, because Java, H2 and MariaDB each lower it differently. */
  private List<?> storedForms(Rulebook book) {
    if (trait.isFreeText()) {
      Set<String> keys = values.stream().map(Text::key).collect(Collectors.toSet());
      return book.spellingsOf(trait).stream()
          .filter(held -> keys.contains(Text.key(held)))
          .toList();
    }
    return switch (trait) {
      case PROGRAMME_ID -> values.stream().map(Text::key).toList();
      case PROGRAMME_LEVEL -> values.stream().map(Long::valueOf).toList();
      default -> values;
    };
  }

  private String choices() {
    return Phrases.listed(values.stream().map(trait::meaningOf).toList(), "or");
  }
}
