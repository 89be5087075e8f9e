package org.unionroll.analytics;

import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unionroll.Refusal;
import org.unionroll.eligibility.Phrases;
import org.unionroll.eligibility.Trait;
import org.unionroll.storage.Sql;
import org.unionroll.text.Typed;

/** Something by which students can be counted: a field that rules know, or their age. */
public record Dimension(String key, @Nullable Trait trait) {
  private static final Dimension AGE_BAND = new Dimension("age_band", null);

  /** Those that have charts, in the order shown. */
  public static final List<Dimension> CHARTED =
      List.of(
          of(Trait.NATIONALITY),
          of(Trait.DOMICILE_COUNTRY),
          of(Trait.GENDER),
          of(Trait.ETHNICITY),
          AGE_BAND,
          of(Trait.FEE_STATUS),
          of(Trait.STUDY_TYPE),
          of(Trait.PROGRAMME_LEVEL),
          of(Trait.MODE_OF_STUDY),
          of(Trait.HALL_OF_RESIDENCE),
          of(Trait.DEPARTMENT),
          of(Trait.SCHOOL_NAME),
          of(Trait.FACULTY_NAME));

  public static Dimension named(String key) {
    if (AGE_BAND.key.equalsIgnoreCase(key)) {
      return AGE_BAND;
    }
    return Trait.named(key)
        .map(Dimension::of)
        .orElseThrow(
            () ->
                Refusal.invalid(
                    "students cannot be counted by %s; use %s"
                        .formatted(
                            Typed.quoted(key),
                            CHARTED.stream()
                                .map(Dimension::key)
                                .collect(Collectors.joining(", ")))));
  }

  private static Dimension of(Trait trait) {
    return new Dimension(trait.key(), trait);
  }

  public String title() {
    return trait == null ? "Age band" : Phrases.capitalised(trait.noun());
  }

  /** What the database groups by, over the student s. */
  String expression() {
    if (trait == null) {
      return "s.dob";
    }
    return trait == Trait.NATIONALITY
        ? "COALESCE(s.nationality, s.domicile_country)"
        : trait.column();
  }

  Sql join() {
    return trait == null ? Sql.of("") : trait.join();
  }

  /** The value under which a result of {@link #expression} is counted. The bands are HESA's. */
  String valueOf(String stored, LocalDate today) {
    if (trait != null) {
      return stored;
    }
    int age = Period.between(LocalDate.parse(stored), today).getYears();
    if (age <= 24) {
      return age <= 20 ? "20 and under" : "21 to 24";
    }
    return age <= 29 ? "25 to 29" : "30 and over";
  }

  String labelOf(String value) {
    return trait == null ? value : trait.meaningOf(value);
  }

  /** Whether its values have an order of their own, rather than going commonest first. */
  boolean isScale() {
    return trait == null || trait == Trait.PROGRAMME_LEVEL;
  }
}
