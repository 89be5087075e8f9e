package org.unionroll.election;

import java.util.Map;
import java.util.Set;
import org.unionroll.eligibility.Candidate;
import org.unionroll.eligibility.Rulebook;
import org.unionroll.eligibility.Verdict;

/**
 * Where one student stands in one election.
 *
 * @param onRoll the ids of the posts for which the frozen roll has them
 * @param amendments the latest for each post id
 */
record VoterStatus(
    Election election,
    Candidate student,
    Rulebook book,
    Set<Long> onRoll,
    Map<Long, Amendment> amendments) {
  /** Until the freeze the rule decides. After it, only the roll and its amendments do. */
  Verdict verdictOn(Post post) {
    Verdict byRule = post.voters(book).judge(student);
    if (!election.isFrozen()) {
      return byRule;
    }
    Amendment amendment = amendments.get(post.id());
    if (amendment != null) {
      return amendment.action() == Amendment.Action.ADD
          ? Verdict.YES
          : Verdict.no(
              "the union has taken you off the roll for this post, with this reason: "
                  + amendment.reason());
    }
    if (onRoll.contains(post.id())) {
      return Verdict.YES;
    }
    return Verdict.no("you were not on the roll for this post when it was frozen")
        .and(
            byRule.eligible()
                ? Verdict.no("you would qualify today, so ask the union whether it can add you")
                : byRule);
  }

  boolean isConcernedWith(Post post) {
    return post.concerns(student)
        || onRoll.contains(post.id())
        || amendments.containsKey(post.id());
  }
}
