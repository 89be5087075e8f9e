package org.unionroll.site.admin;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.unionroll.safeguard.Retention;
import org.unionroll.safeguard.SafeguardSettings;
import org.unionroll.safeguard.Safeguards;
import org.unionroll.site.Baseline;
import org.unionroll.site.Baselines;
import org.unionroll.site.Feedback;
import org.unionroll.site.FormFields;
import org.unionroll.site.PageState;
import org.unionroll.site.PagedRows;
import org.unionroll.site.Place;
import org.unionroll.site.Visit;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;
import org.unionroll.student.Student;

/**
 * The limits for holds and alerts, and the retention period, which is saved only once previewed.
 */
@Named
@RequestScoped
public class SafeguardsPage {
  @Inject private SafeguardSettings settings;
  @Inject private Retention retention;
  @Inject private Visit visit;
  @Inject private PageState state;
  @Inject private Feedback feedback;
  @Inject private Baselines baselines;

  private PagedRows<Student> expired;
  private int holdPercent;
  private int holdPeople;
  private int quietDays;
  private int months;
  private int monthsInForce;
  private Baseline limitsBaseline;
  private Baseline retentionBaseline;

  @PostConstruct
  void load() {
    expired = new PagedRows<>(this::page);
    Safeguards saved = settings.of(visit.union());
    holdPercent = saved.holdPercent();
    holdPeople = saved.holdPeople();
    quietDays = saved.quietDays();
    monthsInForce = saved.retentionMonths();
    months = state.asked("show").isEmpty() ? monthsInForce : asked();
    limitsBaseline =
        baselines.of("limits", () -> limitsOf(saved), () -> limitsOf(settings.of(visit.union())));
    retentionBaseline =
        baselines.of(
            "retention", () -> retentionOf(saved), () -> retentionOf(settings.of(visit.union())));
  }

  public Baseline limitsBaseline() {
    return limitsBaseline;
  }

  public Baseline retentionBaseline() {
    return retentionBaseline;
  }

  public void saveLimits() {
    feedback.save(
        limitsBaseline,
        () -> settings.setLimits(visit.caller(), holdPercent, holdPeople, quietDays),
        "The limits are saved.",
        Place.SAFEGUARDS.path());
  }

  public void look() {
    state.ask("show", "");
    feedback.attempt(() -> state.ask("show", Integer.toString(Safeguards.checkedMonths(months))));
  }

  /** The period that was previewed, whatever has been typed since. */
  public int asked() {
    return (int) Math.min(PageState.idOf(state.asked("show")), Integer.MAX_VALUE);
  }

  public PagedRows<Student> expired() {
    return expired;
  }

  public long expiredCount() {
    return page(new Window(0, 1)).total();
  }

  public void saveRetention() {
    feedback.save(
        retentionBaseline,
        () -> settings.setRetention(visit.caller(), asked()),
        "The period is saved.",
        Place.SAFEGUARDS.path());
  }

  public int monthsInForce() {
    return monthsInForce;
  }

  private Page<Student> page(Window window) {
    return retention.preview(visit.caller(), asked(), window);
  }

  private static FormFields limitsOf(Safeguards stored) {
    return new FormFields()
        .number("Percentage of current students", stored.holdPercent())
        .number("Number of people", stored.holdPeople())
        .number("Days before the feed counts as quiet", stored.quietDays());
  }

  private static FormFields retentionOf(Safeguards stored) {
    return new FormFields().number("Months to keep them", stored.retentionMonths());
  }

  public int getHoldPercent() {
    return holdPercent;
  }

  public void setHoldPercent(int holdPercent) {
    this.holdPercent = holdPercent;
  }

  public int getHoldPeople() {
    return holdPeople;
  }

  public void setHoldPeople(int holdPeople) {
    this.holdPeople = holdPeople;
  }

  public int getQuietDays() {
    return quietDays;
  }

  public void setQuietDays(int quietDays) {
    this.quietDays = quietDays;
  }

  public int getMonths() {
    return months;
  }

  public void setMonths(int months) {
    this.months = months;
  }
}
