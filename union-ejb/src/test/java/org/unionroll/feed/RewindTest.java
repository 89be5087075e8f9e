package org.unionroll.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.unionroll.feed.Change.Action;
import org.unionroll.feed.Rewind.Skip;
import org.unionroll.feed.Rewind.Target;
import org.unionroll.feed.Rewind.Version;

class RewindTest {
  private static final Change CREATED = change(1, Action.CREATED);

  @Test
  void aChangedFieldGoesBackAndTheOthersStay() {
    var now = new Version(Map.of("surname", "Wu", "forename", "Ann"), false);
    assertThat(Rewind.of(now, List.of(CREATED, renamed(2, "Li", "Wu")), Set.of(2L)))
        .isEqualTo(back(new Version(Map.of("surname", "Li", "forename", "Ann"), false)));
  }

  @Test
  void aFieldThatWasFilledIsEmptiedAndOneThatWasEmptiedIsFilled() {
    var empty = new Version(Map.of(), false);
    assertThat(Rewind.of(named("Wu"), List.of(renamed(2, null, "Wu")), Set.of(2L)))
        .isEqualTo(back(empty));
    assertThat(Rewind.of(empty, List.of(renamed(2, "Li", null)), Set.of(2L)))
        .isEqualTo(back(named("Li")));
  }

  @Test
  void aDeletionAndAReturnAreEachReversed() {
    assertThat(Rewind.of(deleted("Li"), List.of(change(2, Action.DELETED)), Set.of(2L)))
        .isEqualTo(back(named("Li")));
    assertThat(Rewind.of(named("Li"), List.of(change(2, Action.RESTORED)), Set.of(2L)))
        .isEqualTo(back(deleted("Li")));
  }

  @Test
  void someoneWhomTheImportsCreatedIsDeletedAsTheyStand() {
    assertThat(Rewind.of(named("Wu"), List.of(CREATED, renamed(2, "Li", "Wu")), Set.of(1L, 2L)))
        .isEqualTo(new Target(deleted("Wu"), true));
  }

  @Test
  void severalImportsGoBackTogether() {
    List<Change> history = List.of(CREATED, renamed(2, "Li", "Wu"), renamed(3, "Wu", "Xi"));
    assertThat(Rewind.of(named("Xi"), history, Set.of(2L, 3L))).isEqualTo(back(named("Li")));
    assertThat(Rewind.of(named("Xi"), history, Set.of(3L))).isEqualTo(back(named("Wu")));
  }

  @Test
  void aChangeAfterOrBetweenThemStopsTheUndo() {
    List<Change> history =
        List.of(renamed(2, "Li", "Wu"), renamed(3, "Wu", "Xi"), change(4, Action.DELETED));
    assertThat(Rewind.of(deleted("Xi"), history, Set.of(3L))).isEqualTo(Skip.CHANGED_SINCE);
    assertThat(Rewind.of(deleted("Xi"), history, Set.of(2L, 4L))).isEqualTo(Skip.CHANGED_SINCE);
  }

  @Test
  void laterChangesThatCancelOutDoNot() {
    List<Change> history =
        List.of(renamed(2, "Li", "Wu"), renamed(3, "Wu", "Xi"), renamed(4, "Xi", "Wu"));
    assertThat(Rewind.of(named("Wu"), history, Set.of(2L))).isEqualTo(back(named("Li")));
  }

  @Test
  void anErasureIsNeverUndone() {
    List<Change> history = List.of(CREATED, change(2, Action.ERASED));
    var nothing = new Version(Map.of(), true);
    assertThat(Rewind.of(nothing, history, Set.of(2L))).isEqualTo(Skip.ERASED);
    assertThat(Rewind.of(nothing, history, Set.of(1L))).isEqualTo(Skip.ERASED);
  }

  private static Version named(String surname) {
    return new Version(Map.of("surname", surname), false);
  }

  private static Version deleted(String surname) {
    return new Version(Map.of("surname", surname), true);
  }

  private static Target back(Version version) {
    return new Target(version, false);
  }

  private static Change renamed(long importId, @Nullable String before, @Nullable String after) {
    return change(importId, Action.UPDATED, new Change.Difference("surname", before, after));
  }

  private static Change change(long importId, Action action, Change.Difference... differences) {
    return new Change(7, importId, Instant.EPOCH, action, List.of(differences));
  }
}
