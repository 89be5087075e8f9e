package org.unionroll.election;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.eligibility.RuleFixtures.UNION;
import static org.unionroll.student.StudentStatus.ALUMNI;
import static org.unionroll.student.StudentStatus.CONFIRMED;
import static org.unionroll.student.StudentStatus.DELETED;

import jakarta.json.JsonValue;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.unionroll.eligibility.HasValue;
import org.unionroll.eligibility.RuleFixtures;
import org.unionroll.eligibility.Trait;
import org.unionroll.student.StudentStatus;

class VoterStatusTest {
  private static final String NOT_ON_ROLL =
      "You were not on the roll for this post when it was frozen.";
  private static final String NOT_A_FINALIST = "Your finalist status must be";

  private final Election election = new Election(UNION);
  private final Post post = new Post(UNION, election);
  private final Set<Long> onRoll = new HashSet<>();
  private final Map<Long, Amendment> amendments = new HashMap<>();

  @BeforeEach
  void thePostIsForCurrentFinalists() {
    forFinalists(true);
  }

  @Test
  void untilTheFreezeTheRuleDecides() {
    assertThat(reasons(CONFIRMED, "Y")).isEmpty();
    assertThat(reasons(CONFIRMED, "N")).singleElement().asString().startsWith(NOT_A_FINALIST);
    assertThat(reasons(ALUMNI, "Y"))
        .containsExactly(
            "You must be a current student, but your university says that your course has ended.");
  }

  @Test
  void aPostCanBeOpenToThoseWhoHaveLeft() {
    forFinalists(false);
    assertThat(reasons(ALUMNI, "Y")).isEmpty();
    assertThat(reasons(ALUMNI, "N")).singleElement().asString().startsWith(NOT_A_FINALIST);
  }

  @Test
  void someoneOnTheFrozenRollVotesWhateverTheFeedSaysLater() {
    freeze();
    onRoll.add(post.id());
    assertThat(reasons(DELETED, "N")).isEmpty();
  }

  @Test
  void someoneWhoMissedTheFreezeIsToldWhetherTheyWouldQualifyNow() {
    freeze();
    assertThat(reasons(CONFIRMED, "Y"))
        .containsExactly(
            NOT_ON_ROLL, "You would qualify today, so ask the union whether it can add you.");
    assertThat(reasons(DELETED, "Y"))
        .containsExactly(
            NOT_ON_ROLL,
            "You must be a current student, but your university has withdrawn your record.");
  }

  @Test
  void anAmendmentAddsSomeoneWhomNeitherRollNorRuleAdmits() {
    freeze();
    amend(post.id(), Amendment.Action.ADD);
    assertThat(reasons(DELETED, "N")).isEmpty();
  }

  @Test
  void anAmendmentRemovesSomeoneFromTheRollAndGivesItsReason() {
    freeze();
    onRoll.add(post.id());
    amend(post.id(), Amendment.Action.REMOVE);
    assertThat(reasons(CONFIRMED, "Y"))
        .containsExactly(
            "The union has taken you off the roll for this post, with this reason: Appeal.");
  }

  @Test
  void anotherPostsRollAndAmendmentsDoNotCount() {
    freeze();
    onRoll.add(post.id() + 1);
    amend(post.id() + 1, Amendment.Action.ADD);
    assertThat(reasons(CONFIRMED, "Y")).startsWith(NOT_ON_ROLL);
  }

  private void forFinalists(boolean currentStudentsOnly) {
    post.set(
        new Post.Terms("Finalists' officer", JsonValue.NULL, currentStudentsOnly),
        new HasValue(Trait.FINALIST, List.of("Y")));
  }

  private void freeze() {
    election.freeze(Instant.EPOCH, "hash", 1);
  }

  private void amend(long postId, Amendment.Action action) {
    var entry =
        new Rolls.Entry(postId, "Post", RuleFixtures.student(CONFIRMED, 20, Map.of()).person());
    amendments.put(postId, new Amendment(entry, action, "Appeal", Instant.EPOCH));
  }

  private List<String> reasons(StudentStatus status, String finalist) {
    var student = RuleFixtures.student(status, 20, Map.of(Trait.FINALIST, finalist));
    return new VoterStatus(election, student, RuleFixtures.rulebook(), onRoll, amendments)
        .verdictOn(post)
        .reasons();
  }
}
