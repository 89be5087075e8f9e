package org.unionroll.eligibility;

import java.util.List;
import java.util.stream.Stream;

/** Yes, or no with the reasons, in sentences that are addressed to the student. */
public record Verdict(List<String> reasons) {
  public static final Verdict YES = new Verdict(List.of());

  public static Verdict no(String clause) {
    return no(List.of(clause));
  }

  static Verdict no(List<String> clauses) {
    if (clauses.isEmpty()) {
      throw new IllegalArgumentException("A no needs a reason");
    }
    return new Verdict(
        clauses.stream()
            .distinct()
            .map(clause -> Phrases.capitalised(clause) + (clause.endsWith(".") ? "" : "."))
            .toList());
  }

  public boolean eligible() {
    return reasons.isEmpty();
  }

  public Verdict and(Verdict other) {
    return new Verdict(Stream.concat(reasons.stream(), other.reasons.stream()).distinct().toList());
  }
}
