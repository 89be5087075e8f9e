package org.unionroll.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class RemovalCountTest {
  private static final IntPredicate OVER_100 = removals -> removals > 100;

  private final RemovalCount weight = new RemovalCount();

  @Test
  void earlierRemovalsCountOnlyIfThisOneRemovesSomeone() {
    weight.setEarlier(150);
    assertThat(weight.needsConfirming(OVER_100)).isFalse();

    weight.setRemovals(1);
    assertThat(weight.needsConfirming(OVER_100)).isTrue();
  }

  @Test
  void aConfirmationIsForTheNumberShown() {
    weight.confirmUpTo(110);
    weight.setRemovals(110);
    assertThat(weight.needsConfirming(OVER_100)).isFalse();

    weight.setRemovals(111);
    assertThat(weight.needsConfirming(OVER_100)).isTrue();
  }

  @Test
  void aConfirmationAtUploadIsForAnyNumber() {
    weight.confirmAnyNumber(true);
    weight.confirmUpTo(110);
    weight.setRemovals(5000);

    assertThat(weight.needsConfirming(OVER_100)).isFalse();
  }

  @Test
  void aFileThatIsCutOffIsHeldOnlyIfItRemovesSomeone() {
    weight.setEnding(RemovalCount.Ending.CUT);
    assertThat(weight.needsConfirming(OVER_100)).isFalse();

    weight.setRemovals(1);
    assertThat(weight.needsConfirming(OVER_100)).isTrue();
  }
}
