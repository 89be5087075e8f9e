package org.unionroll.people;

import java.util.List;
import java.util.Optional;

/**
 * The students whom a sign-in through the university matches.
 *
 * @param taken whether one of them has an account already
 */
public record Candidates(List<Long> uids, boolean taken) {
  /** Whether an account can be linked without an admin, and if not, why. */
  public enum Verdict {
    ONE,
    NONE,
    SEVERAL,
    TAKEN
  }

  public Verdict verdict() {
    if (uids.size() == 1) {
      return taken ? Verdict.TAKEN : Verdict.ONE;
    }
    return uids.isEmpty() ? Verdict.NONE : Verdict.SEVERAL;
  }

  Optional<Long> toLink() {
    return verdict() == Verdict.ONE ? Optional.of(uids.get(0)) : Optional.empty();
  }

  boolean areAllOtherThan(long uid) {
    return !uids.isEmpty() && !uids.contains(uid);
  }
}
