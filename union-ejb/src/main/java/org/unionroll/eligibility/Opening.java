package org.unionroll.eligibility;

import java.util.List;

/** A post, a membership type or a ticket type, and whether it is open to one person. */
public record Opening(long id, String name, Verdict verdict) {
  /** Yes if any of them is open, and otherwise the reasons against them all. */
  public static Verdict anyOf(List<Opening> openings) {
    if (openings.isEmpty()) {
      return Verdict.no("nothing is on offer yet");
    }
    List<Verdict> verdicts = openings.stream().map(Opening::verdict).toList();
    return verdicts.contains(Verdict.YES)
        ? Verdict.YES
        : verdicts.stream().reduce(Verdict.YES, Verdict::and);
  }
}
