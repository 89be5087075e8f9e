package org.unionroll.site.admin;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.unionroll.integration.UnionSettings;
import org.unionroll.site.Baseline;
import org.unionroll.site.Baselines;
import org.unionroll.site.Feedback;
import org.unionroll.site.FormFields;
import org.unionroll.site.Place;
import org.unionroll.site.Visit;
import org.unionroll.tenant.Union;
import org.unionroll.tenant.Unions;

/** The union's name, its time zone and the time of its night run. */
@Named
@RequestScoped
public class SettingsPage {
  @Inject private UnionSettings settings;
  @Inject private Unions unions;
  @Inject private Visit visit;
  @Inject private Feedback feedback;
  @Inject private Baselines baselines;

  private String name = "";
  private String timeZone = "";
  private String runAt = "";
  private Baseline baseline;

  @PostConstruct
  void load() {
    name = visit.union().name();
    timeZone = visit.union().timeZone().getId();
    runAt = visit.union().runAt().toString();
    baseline =
        baselines.of(
            "settings",
            () -> fieldsOf(visit.union()),
            () -> fieldsOf(unions.withId(visit.union().id())));
  }

  public Baseline baseline() {
    return baseline;
  }

  public String domains() {
    return String.join(", ", unions.domainsOf(visit.union()));
  }

  public void save() {
    feedback.save(
        baseline,
        () -> settings.setGeneral(visit.caller(), name, timeZone, runAt),
        "The settings are saved.",
        Place.SETTINGS.path());
  }

  private static FormFields fieldsOf(Union union) {
    return new FormFields()
        .text("Name", union.name())
        .text("Time zone", union.timeZone().getId())
        .text("When waiting files run", union.runAt().toString());
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getTimeZone() {
    return timeZone;
  }

  public void setTimeZone(String timeZone) {
    this.timeZone = timeZone;
  }

  public String getRunAt() {
    return runAt;
  }

  public void setRunAt(String runAt) {
    this.runAt = runAt;
  }
}
