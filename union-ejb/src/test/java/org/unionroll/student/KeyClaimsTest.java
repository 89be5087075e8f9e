package org.unionroll.student;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class KeyClaimsTest {
  /** Who has each key now. */
  private static final Map<String, Long> HOLDERS = Map.of("a", 1L, "b", 2L, "c", 3L, "d", 4L);

  private final KeyClaims claims = new KeyClaims();

  @Test
  void aFreeKeyCanBeTakenBackAndAHeldOneCannot() {
    move(1, "a", "free");
    move(2, "b", "c");
    assertThat(claims.dropBlocked(Set.of())).containsExactly(2L);
    assertThat(claims.movers()).containsExactly(1L);
  }

  @Test
  void studentsCanPassKeysRoundARing() {
    move(1, "a", "b");
    move(2, "b", "c");
    move(3, "c", "a");
    assertThat(claims.dropBlocked(Set.of())).isEmpty();
    assertThat(claims.movers()).containsExactly(1L, 2L, 3L);
  }

  @Test
  void oneWhoCannotMoveStopsEveryoneWaitingBehindThem() {
    move(1, "a", "b");
    move(2, "b", "c");
    move(3, "c", "d");
    assertThat(claims.dropBlocked(Set.of())).containsExactly(1L, 2L, 3L);
  }

  @Test
  void aKeyThatItsHolderKeepsWhileMovingIsNotFree() {
    move(1, "a", "b");
    claims.add(2, Set.of("b"), Set.of("b", "free"), HOLDERS::get);
    assertThat(claims.dropBlocked(Set.of())).containsExactly(1L);
  }

  @Test
  void theFirstOfTwoWhoWantOneKeyHasIt() {
    move(2, "b", "free");
    move(1, "a", "free");
    assertThat(claims.dropBlocked(Set.of())).containsExactly(1L);
  }

  @Test
  void someoneWhoYieldsOwesOnlyTheKeysThatAreWanted() {
    move(1, "a", "c");
    move(2, "b", "free");
    Set<Long> yielding = Set.of(3L, 4L);
    assertThat(claims.dropBlocked(yielding)).isEmpty();
    assertThat(claims.owedBy(yielding)).isEqualTo(Map.of(3L, Set.of("c")));
  }

  @Test
  void bothAddressesShareTheirKeysInAnyCaseAndIdsAndCardsDoNot() {
    assertThat(keys(StudentField.INSTITUTION_EMAIL, "Ann@uni.example"))
        .hasSize(1)
        .isEqualTo(keys(StudentField.ALTERNATE_EMAIL_ADDRESS, "ann@UNI.example"));
    assertThat(keys(StudentField.ID, "1"))
        .doesNotContainAnyElementsOf(keys(StudentField.LIBRARY_CARD, "1"));
  }

  @Test
  void itKnowsWhoGivesUpAnIdentity() {
    Set<String> identity =
        keys(StudentField.ADDITIONAL_IDENTITIES, "[{\"provider\": \"gym\", \"id\": \"9\"}]");
    claims.add(1, identity, Set.of(), HOLDERS::get);
    claims.add(2, Set.of("b"), identity, HOLDERS::get);
    assertThat(claims.releasingIdentities()).containsExactly(1L);
  }

  private void move(long uid, String has, String wants) {
    claims.add(uid, Set.of(has), Set.of(wants), HOLDERS::get);
  }

  private static Set<String> keys(StudentField field, String value) {
    return KeyClaims.of(Map.of(field, value)::get);
  }
}
