package org.unionroll.election;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Set;
import org.unionroll.eligibility.Candidate;
import org.unionroll.eligibility.Rulebooks;
import org.unionroll.eligibility.Verdict;
import org.unionroll.storage.Queries;
import org.unionroll.storage.Sql;
import org.unionroll.tenant.Union;

/** Gathers what decides whether one student can vote. */
@ApplicationScoped
class VoterStatuses {
  @Inject private AmendmentTable amendments;
  @Inject private Rulebooks rulebooks;
  @Inject private Queries queries;

  /** For every post of the election. */
  VoterStatus of(Union union, Election election, Candidate student) {
    return standing(union, election, student, Sql.of("p.election_id = ?", election.id()));
  }

  Verdict verdictOn(Union union, Election election, Post post, Candidate student) {
    return standing(union, election, student, Sql.of("p.id = ?", post.id())).verdictOn(post);
  }

  private VoterStatus standing(Union union, Election election, Candidate student, Sql posts) {
    Sql onRoll =
        Sql.of(
            "SELECT p.id FROM post p WHERE p.union_id = ? AND ? AND EXISTS (SELECT 1 FROM roll_entry r WHERE r.post_id = p.id AND r.uid = ?)",
            union.id(),
            posts,
            student.uid());
    return new VoterStatus(
        election,
        student,
        rulebooks.of(union),
        Set.copyOf(queries.select(onRoll, row -> row.getLong(1))),
        amendments.latestFor(union, election, student.uid()));
  }
}
