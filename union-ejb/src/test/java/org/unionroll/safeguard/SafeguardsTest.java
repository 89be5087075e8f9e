package org.unionroll.safeguard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unionroll.Refusal;
import org.unionroll.tenant.Union;

class SafeguardsTest {
  private final Safeguards safeguards = new Safeguards(new Union("fibchester", "Fibchester"));

  @ParameterizedTest
  @CsvSource({
    "100, 100, false",
    "101, 101, true",
    "120, 600, false",
    "121, 600, true",
    "8000, 40000, false",
    "8001, 40000, true"
  })
  void aHoldTakesOverAFifthAndOverAHundred(long removals, long current, boolean held) {
    assertThat(safeguards.isTooMany(removals, current)).isEqualTo(held);
  }

  @Test
  void aUnionCanHoldEveryRemovalOrNone() {
    safeguards.setHold(0, 0);
    assertThat(safeguards.isTooMany(1, 40_000)).isTrue();
    assertThat(safeguards.isTooMany(0, 40_000)).isFalse();
    safeguards.setHold(100, 0);
    assertThat(safeguards.isTooMany(40_000, 40_000)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "-1, 100, the share of students must be from 0 to 100",
    "101, 100, the share of students must be from 0 to 100",
    "20, -1, the number of people must be from 0 to 1000000"
  })
  void aLimitOutOfRangeIsRefused(int percent, int people, String reason) {
    assertThatThrownBy(() -> safeguards.setHold(percent, people))
        .isInstanceOf(Refusal.class)
        .hasMessage(reason);
  }
}
