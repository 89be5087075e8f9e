package org.unionroll.people;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CandidatesTest {
  @Test
  void aSignInLinksToItsOneMatchIfTheyHaveNoAccount() {
    assertThat(new Candidates(List.of(7L), false).toLink()).contains(7L);
    assertThat(
            List.of(
                new Candidates(List.of(), false),
                new Candidates(List.of(7L), true),
                new Candidates(List.of(7L, 8L), false)))
        .allMatch(candidates -> candidates.toLink().isEmpty())
        .map(Candidates::verdict)
        .containsExactly(
            Candidates.Verdict.NONE, Candidates.Verdict.TAKEN, Candidates.Verdict.SEVERAL);
  }

  @Test
  void onlyAMatchWithSomeoneElseSpeaksAgainstALink() {
    assertThat(new Candidates(List.of(8L), false).areAllOtherThan(7)).isTrue();
    assertThat(new Candidates(List.of(7L, 8L), true).areAllOtherThan(7)).isFalse();
    assertThat(new Candidates(List.of(), false).areAllOtherThan(7)).isFalse();
  }
}
