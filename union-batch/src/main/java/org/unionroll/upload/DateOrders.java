package org.unionroll.upload;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unionroll.feed.Field;
import org.unionroll.feed.RawRecord;
import org.unionroll.feed.RecordShape;
import org.unionroll.text.Dates;
import org.unionroll.text.Text;

/** Watches a file's dates for signs that they are month first, which would be misread. */
final class DateOrders {
  private static final int PROOF = 2;
  private static final Pattern DATE_CELL = Pattern.compile("\\d{4}-(\\d{2})-(\\d{2})");
  private static final Pattern NUMERIC_TEXT = Pattern.compile("\\d{1,2}[/.-]\\d{1,2}[/.-].*");

  private static final class Tally {
    private int dayFirst;
    private int monthFirst;
    private int firstLine;
    private int swappableCells;
    private int firstSwappableLine;
    private boolean disprovesSwap;

    boolean isMonthFirst() {
      return monthFirst >= PROOF && monthFirst > dayFirst;
    }

    /**
     * Opened where months come first, a day-first file's days up to 12 become date cells, the wrong
     * way round, and the rest stay text.
     */
    boolean wasSwapped() {
      return swappableCells > 0
          && dayFirst > 0
          && swappableCells + dayFirst > PROOF
          && !disprovesSwap;
    }
  }

  private final Map<String, Tally> byField = new LinkedHashMap<>();
  private final boolean inWorkbook;

  DateOrders(RecordShape shape, boolean inWorkbook) {
    this.inWorkbook = inWorkbook;
    shape.fileFields().stream()
        .filter(field -> field.type() == Field.Type.DATE)
        .forEach(field -> byField.put(field.name(), new Tally()));
  }

  void take(RawRecord record) {
    byField.forEach(
        (field, tally) -> {
          String text = Text.withoutDirectionMarks(requireNonNullElse(record.text(field), ""));
          Dates.Order order = Dates.orderOf(text);
          if (order == Dates.Order.DAY_FIRST) {
            tally.dayFirst++;
          } else if (order == Dates.Order.MONTH_FIRST && tally.monthFirst++ == 0) {
            tally.firstLine = record.line();
          } else if (inWorkbook && !tally.disprovesSwap) {
            takeFromWorkbook(tally, text, record.line());
          }
        });
  }

  Optional<String> refusal() {
    Collection<Tally> all = byField.values();
    boolean wholeFile =
        all.stream().mapToInt(tally -> tally.monthFirst).sum() >= PROOF
            && all.stream().allMatch(tally -> tally.dayFirst == 0);
    return all.stream()
        .filter(tally -> tally.isMonthFirst() || (wholeFile && tally.monthFirst > 0))
        .map(tally -> tally.firstLine)
        .min(Comparator.naturalOrder())
        .map(
            line ->
                "The dates are month first (see line %d), so days and months would be swapped. Write them day first, as in 18/03/1990, or as 1990-03-18"
                    .formatted(line))
        .or(
            () ->
                all.stream()
                    .filter(Tally::wasSwapped)
                    .findFirst()
                    .map(
                        tally ->
                            "Days and months have been swapped (see line %d): the workbook was made by opening day-first dates on a computer that puts months first. Upload the original file"
                                .formatted(tally.firstSwappableLine)));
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

  private static void takeFromWorkbook(Tally tally, String text, int line) {
    Matcher cell = DATE_CELL.matcher(text);
    if (!cell.matches()) {
      tally.disprovesSwap = NUMERIC_TEXT.matcher(text).matches();
    } else if (Integer.parseInt(cell.group(2)) > 12) {
      tally.disprovesSwap = true;
    } else if (!cell.group(1).equals(cell.group(2)) && tally.swappableCells++ == 0) {
      tally.firstSwappableLine = line;
    }
  }
}
