package org.unionroll.upload;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unionroll.feed.Field;
import org.unionroll.feed.RawRecord;
import org.unionroll.feed.RecordShape;
import org.unionroll.text.Dates;

/** Watches a file's dates for signs that they are month first, which would be misread. */
final class DateOrders {
  private static final int PROOF = 2;

  private static final class Tally {
    private int dayFirst;
    private int monthFirst;
    private int firstLine;
  }

  private final Map<String, Tally> byField = new LinkedHashMap<>();

  DateOrders(RecordShape shape) {
    shape.fileFields().stream()
        .filter(field -> field.type() == Field.Type.DATE)
        .forEach(field -> byField.put(field.name(), new Tally()));
  }

  void take(RawRecord record) {
    byField.forEach(
        (field, tally) -> {
          Dates.Order order = Dates.orderOf(requireNonNullElse(record.text(field), ""));
          if (order == Dates.Order.DAY_FIRST) {
            tally.dayFirst++;
          } else if (order == Dates.Order.MONTH_FIRST && tally.monthFirst++ == 0) {
            tally.firstLine = record.line();
          }
        });
  }

  Optional<String> refusal() {
    Collection<Tally> all = byField.values();
    if (all.stream().mapToInt(tally -> tally.monthFirst).sum() < PROOF
        || all.stream().anyMatch(tally -> tally.dayFirst > 0)) {
      return Optional.empty();
    }
    int line =
        all.stream()
            .filter(tally -> tally.monthFirst > 0)
            .mapToInt(tally -> tally.firstLine)
            .min()
            .orElseThrow();
    return Optional.of(
        "The dates are month first (see line %d). Write them day first, as in 18/03/1990, or as 1990-03-18"
            .formatted(line));
  }

  /** For columns that look month first in a file that does not. */
  List<String> notices() {
    return byField.entrySet().stream()
        .filter(column -> column.getValue().monthFirst > 0 && column.getValue().dayFirst == 0)
        .map(
            column ->
                "The dates in %s may be month first (see line %d), but those that could be read day first were read so"
                    .formatted(column.getKey(), column.getValue().firstLine))
        .toList();
  }
}
