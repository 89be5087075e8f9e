package org.unionroll.election;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import org.unionroll.Refusal;
import org.unionroll.access.Caller;
import org.unionroll.audit.AuditLog;
import org.unionroll.audit.Deed;
import org.unionroll.eligibility.Candidate;
import org.unionroll.eligibility.Candidates;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;
import org.unionroll.tenant.Union;
import org.unionroll.text.Typed;

/** Records amendments beside a frozen roll. The roll and its hash stay as they were. */
@Stateless
public class Amendments {
  @Inject private ElectionFinder register;
  @Inject private AmendmentTable table;
  @Inject private VoterStatuses standings;
  @Inject private Candidates candidates;
  @Inject private AuditLog audit;
  @Inject private Clock clock;

  /** Oldest first. */
  public Page<Amendment> list(Caller caller, long electionId, Window window) {
    return table.page(caller.union(), register.read(caller, electionId), window);
  }

  public List<Amendment> export(Caller caller, long electionId) {
    Election election = register.read(caller, electionId).requireFrozen();
    audit.record(caller, Deed.ROLL_EXPORTED, election.name() + ": amendments");
    return table.page(caller.union(), election, Window.ALL).rows();
  }

  public Amendment record(
      Caller caller,
      long electionId,
      long postId,
      String studentId,
      Amendment.Action action,
      String reason) {
    Union union = caller.union();
    Election election = register.hold(caller, electionId).requireFrozen();
    Post post = register.post(union, election, postId);
    Candidate student = candidates.requireId(union, studentId);
    var amendment =
        new Amendment(
            new Rolls.Entry(postId, post.name(), student.person()),
            action,
            Typed.line("the reason", reason),
            clock.instant());
    boolean adding = action == Amendment.Action.ADD;
    if (standings.verdictOn(union, election, post, student).eligible() == adding) {
      throw new Refusal(
          Refusal.Kind.CONFLICT,
          adding
              ? "that student can vote for this post already"
              : "that student cannot vote for this post as it is");
    }
    table.add(union, amendment);
    audit.record(
        caller,
        Deed.ROLL_AMENDED,
        "%s, %s: %s student number %d"
            .formatted(election.name(), post.name(), action.key(), student.uid()));
    return amendment;
  }
}
