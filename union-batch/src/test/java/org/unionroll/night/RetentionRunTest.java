package org.unionroll.night;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.unionroll.safeguard.Safeguards;

class RetentionRunTest {
  @Test
  void oneUnionsFailureDoesNotSkipTheRest() {
    List<Safeguards> unions =
        List.of(new Safeguards() {}, new Safeguards() {}, new Safeguards() {});
    var finished = new ArrayList<Safeguards>();

    RetentionRun.forEachUnion(
        unions,
        union -> {
          if (union.equals(unions.get(0))) {
            throw new IllegalStateException("the database refused");
          }
          finished.add(union);
        });

    assertThat(finished).isEqualTo(unions.subList(1, 3));
  }
}
