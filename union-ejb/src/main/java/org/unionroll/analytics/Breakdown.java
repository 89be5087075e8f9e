package org.unionroll.analytics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unionroll.text.Text;

/**
 * Current students by one dimension, perhaps with a group or a roll beside them. Every count is
 * rounded to the nearest 5, and neither the rows nor their order say more than the counts do.
 *
 * @param beside null if nothing is compared
 */
public record Breakdown(Dimension dimension, Base students, @Nullable Base beside, List<Row> rows) {
  /** The value of the one row for all those that round to 0, which could each point to a person. */
  private static final String POOLED = "(pooled)";

  /**
   * A set of people as a whole.
   *
   * @param tooFew whether fewer than 25 of them have a value, so that their chart is left out
   */
  public record Base(long total, boolean tooFew) {
    /** From rounded counts, so it gives nothing more away. */
    public long percent(long count) {
      return total == 0 ? 0 : Math.round(100.0 * count / total);
    }
  }

  /**
   * One value.
   *
   * @param value null for those who have none
   * @param beside null if nothing is compared, or too few people are
   */
  public record Row(@Nullable String value, String label, long students, @Nullable Long beside) {}

  static Breakdown of(Dimension dimension, Tally students, @Nullable Tally compared) {
    Tally shown = compared == null || compared.base().tooFew() ? null : compared;
    var values = new HashMap<String, String>();
    if (shown != null) {
      shown.commonValues().forEach(value -> values.put(Text.key(value), value));
    }
    students.commonValues().forEach(value -> values.put(Text.key(value), value));
    // Free text could spell the pool's own value.
    values.remove(POOLED);
    Comparator<Row> first =
        dimension.isScale()
            ? Comparator.comparingInt(row -> dimension.trait() == null ? 0 : row.label.length())
            : Comparator.comparingLong(row -> -row.students);
    var rows = new ArrayList<Row>();
    values
        .values()
        .forEach(value -> rows.add(row(value, dimension.labelOf(value), students, shown)));
    rows.sort(first.thenComparing(Row::label));
    Set<String> listed = values.keySet();
    if (students.hasOthersThan(listed) || (shown != null && shown.roundedCountBeyond(listed) > 0)) {
      rows.add(
          new Row(
              POOLED,
              "Rarer values together",
              students.roundedCountBeyond(listed),
              shown == null ? null : shown.roundedCountBeyond(listed)));
    }
    if (students.hasBlanks() || (shown != null && shown.roundedCountOf(null) > 0)) {
      rows.add(row(null, "Not sent", students, shown));
    }
    return new Breakdown(
        dimension, students.base(), compared == null ? null : compared.base(), rows);
  }

  private static Row row(
      @Nullable String value, String label, Tally students, @Nullable Tally beside) {
    return new Row(
        value,
        label,
        students.roundedCountOf(value),
        beside == null ? null : beside.roundedCountOf(value));
  }
}
