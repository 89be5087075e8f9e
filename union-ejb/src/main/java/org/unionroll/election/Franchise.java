package org.unionroll.election;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unionroll.access.Caller;
import org.unionroll.eligibility.Candidate;
import org.unionroll.eligibility.Candidates;
import org.unionroll.eligibility.Opening;
import org.unionroll.eligibility.Phrases;
import org.unionroll.eligibility.StudentKey;
import org.unionroll.eligibility.Trait;
import org.unionroll.eligibility.Verdict;
import org.unionroll.storage.Listing;
import org.unionroll.storage.Window;
import org.unionroll.tenant.Union;

/** Answers "may this person vote for this post?", for a voting system and for the student. */
@Stateless
public class Franchise {
  private static final Verdict NO_RECORD = Verdict.no("we have no student record for you");
  private static final Verdict WRONG_SIGN_IN =
      Verdict.no("you must sign in with your university account to vote in this election");

  @PersistenceContext private EntityManager entities;
  @Inject private ElectionFinder register;
  @Inject private VoterStatuses standings;
  @Inject private Candidates candidates;
  @Inject private Clock clock;

  /** The answer for one post, and whom it is about. */
  public record Ruling(Election election, long uid, Verdict verdict) {}

  /** An election's posts, as one person finds them. */
  public record Ballot(Election election, List<Opening> posts) {}

  /**
   * For a voting system.
   *
   * @param singleSignOn whether it knows that the voter came through single sign-on
   */
  public Ruling check(
      Caller caller, long electionId, long postId, StudentKey key, boolean singleSignOn) {
    Election election = register.read(caller, electionId);
    Post post = register.post(caller.union(), election, postId);
    Candidate student = key.require(candidates, caller.union());
    Verdict verdict = standings.verdictOn(caller.union(), election, post, student);
    return new Ruling(election, student.uid(), verdict.and(signIn(election, singleSignOn)));
  }

  /** For the person who is signed in: the elections that have posts and have not closed. */
  public List<Ballot> ballotsOf(Caller caller, boolean singleSignOn) {
    Union union = caller.union();
    Optional<Candidate> own = candidates.own(caller);
    return new Listing<>(Election.class, union.id())
            .where("x.closesOn IS NULL OR x.closesOn >= :today", "today", union.today(clock))
            .rows(entities, "x.id DESC", Window.ALL)
            .stream()
            .map(
                election ->
                    new Ballot(
                        election,
                        openings(
                            union, election, own.orElse(null), signIn(election, singleSignOn))))
            .filter(ballot -> !ballot.posts.isEmpty())
            .toList();
  }

  private List<Opening> openings(
      Union union, Election election, @Nullable Candidate student, Verdict signIn) {
    List<Post> posts = register.postsOf(union, election);
    if (student == null) {
      return posts.isEmpty() ? List.of() : List.of(new Opening(0, "Every post", NO_RECORD));
    }
    VoterStatus standing = standings.of(union, election, student);
    List<Post> shown = posts.stream().filter(standing::isConcernedWith).toList();
    var openings = new ArrayList<Opening>();
    shown.forEach(
        post ->
            openings.add(
                new Opening(post.id(), post.name(), standing.verdictOn(post).and(signIn))));
    if (shown.size() < posts.size() && shown.stream().noneMatch(Post::isCourseRep)) {
      boolean unknown = student.valueOf(Trait.PROGRAMME_ID) == null;
      openings.add(
          new Opening(
              0,
              "Course rep",
              Verdict.no(
                  unknown
                      ? Phrases.notSent(Trait.PROGRAMME_ID)
                      : "there is no course rep's post for your programme and year")));
    }
    return openings;
  }

  private static Verdict signIn(Election election, boolean singleSignOn) {
    return election.terms().singleSignOnRequired() && !singleSignOn ? WRONG_SIGN_IN : Verdict.YES;
  }
}
