package org.unionroll.safeguard;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.unionroll.Refusal;
import org.unionroll.tenant.Union;

/** A union's settings for holds, alerts and retention. */
@Entity
@Table(name = "safeguards")
public class Safeguards {
  @Id
  @Column(name = "union_id")
  private long unionId;

  @Column(name = "hold_percent")
  private int holdPercent = 20;

  @Column(name = "hold_people")
  private int holdPeople = 100;

  @Column(name = "quiet_days")
  private int quietDays = 7;

  @Column(name = "retention_months")
  private int retentionMonths;

  @Column(name = "retention_applied_at")
  private Instant retentionAppliedAt = Instant.EPOCH;

  protected Safeguards() {}

  Safeguards(Union union) {
    unionId = union.id();
  }

  public long unionId() {
    return unionId;
  }

  public int holdPercent() {
    return holdPercent;
  }

  public int holdPeople() {
    return holdPeople;
  }

  public boolean isTooMany(long removals, long currentStudents) {
    return removals > holdPeople && removals * 100 > currentStudents * holdPercent;
  }

  public void setHold(int percent, int people) {
    holdPercent = within(percent, 0, 100, "the share of students");
    holdPeople = within(people, 0, 1_000_000, "the number of people");
  }

  public int quietDays() {
    return quietDays;
  }

  public void setQuietDays(int days) {
    quietDays = within(days, 1, 365, "the number of quiet days");
  }

  /** Zero while nobody is erased for their age. */
  public int retentionMonths() {
    return retentionMonths;
  }

  /** A new period first applies at the next nightly run, which leaves time for second thoughts. */
  public void setRetentionMonths(int months, Instant now) {
    if (checkedMonths(months) != retentionMonths) {
      retentionMonths = months;
      retentionAppliedAt = now;
    }
  }

  public Instant retentionAppliedAt() {
    return retentionAppliedAt;
  }

  void retentionApplied(Instant now) {
    retentionAppliedAt = now;
  }

  public static int checkedMonths(int months) {
    return within(months, 0, 1200, "the number of months");
  }

  private static int within(int value, int least, int most, String name) {
    if (value < least || value > most) {
      throw Refusal.invalid("%s must be from %d to %d".formatted(name, least, most));
    }
    return value;
  }
}
