package org.unionroll.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class NumberRangesTest {
  @Test
  void neighboursShareARun() {
    assertThat(NumberRanges.write(new long[] {3, 4, 4, 5, 9})).isEqualTo("3-5,9");
  }

  @Property(seed = "13", tries = 300)
  void whatIsWrittenIsRead(@ForAll @Size(min = 1) Set<@LongRange(min = 1, max = 60) Long> numbers) {
    long[] ascending = numbers.stream().mapToLong(Long::longValue).sorted().toArray();

    assertThat(NumberRanges.read(NumberRanges.write(ascending)).toArray()).isEqualTo(ascending);
  }
}
