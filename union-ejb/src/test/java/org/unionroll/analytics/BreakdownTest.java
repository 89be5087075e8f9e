package org.unionroll.analytics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class BreakdownTest {
  @Test
  void valuesThatRoundToNothingAreCountedTogetherAndTheBlanksApart() {
    Tally students = tally(Map.of("Ash", 30, "Elm", 3, "Fir", 2, "Oak", 2, "Yew", 1));
    students.add(null, 1);
    assertThat(rows(students, null))
        .containsExactly("Ash 30 null", "Elm 5 null", "(pooled) 5 null", "null 0 null");
  }

  @Test
  void thereIsNoPoolWhenNoValueIsRare() {
    assertThat(rows(tally(Map.of("Ash", 30, "Elm", 2, "ELM", 1)), null))
        .hasSize(2)
        .noneMatch(row -> row.contains("pooled"));
  }

  @Test
  void aValueIsListedIfEitherSideHasEnoughOfIt() {
    assertThat(
            rows(
                tally(Map.of("Ash", 30, "ELM", 1, "Fir", 1)),
                tally(Map.of("Ash", 20, "Elm", 5, "Oak", 2, "Yew", 2))))
        .containsExactly("Ash 30 20", "Elm 0 5", "(pooled) 0 5");
  }

  @Test
  void aComparisonThatIsLeftOutListsNothing() {
    assertThat(rows(tally(Map.of("Ash", 30, "Elm", 1)), tally(Map.of("Elm", 10))))
        .containsExactly("Ash 30 null", "(pooled) 0 null");
  }

  @Test
  void noOtherRowHasThePoolsValue() {
    assertThat(rows(tally(Map.of("Other", 30, "(Pooled)", 9, "Elm", 1)), null))
        .containsExactly("Other 30 null", "(pooled) 10 null");
  }

  private static Tally tally(Map<String, Integer> counts) {
    var tally = new Tally();
    counts.forEach(tally::add);
    return tally;
  }

  private static List<String> rows(Tally students, @Nullable Tally beside) {
    return Breakdown.of(Dimension.named("hall_of_residence"), students, beside).rows().stream()
        .map(row -> row.value() + " " + row.students() + " " + row.beside())
        .toList();
  }
}
