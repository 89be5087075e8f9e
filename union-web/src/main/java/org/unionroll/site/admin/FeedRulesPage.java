package org.unionroll.site.admin;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;
import org.unionroll.integration.UnionSettings;
import org.unionroll.site.Baseline;
import org.unionroll.site.Baselines;
import org.unionroll.site.Feedback;
import org.unionroll.site.FormFields;
import org.unionroll.site.Place;
import org.unionroll.site.Visit;
import org.unionroll.tenant.IdPattern;
import org.unionroll.tenant.Union;
import org.unionroll.tenant.Unions;
import org.unionroll.text.Text;

/** The addresses that may call the API, and the patterns that ids and cards must match. */
@Named
@RequestScoped
public class FeedRulesPage {
  @Inject private UnionSettings settings;
  @Inject private Visit visit;
  @Inject private Feedback feedback;
  @Inject private Baselines baselines;
  @Inject private Unions unions;

  private String addresses = "";
  private String idPattern = "";
  private String cardPattern = "";
  private String sample = "";
  private @Nullable Trial trial;
  private Baseline addressesBaseline;
  private Baseline patternsBaseline;

  /** What the patterns in the boxes, saved or not, make of the sample. */
  public record Trial(boolean validId, boolean validCard) {}

  @PostConstruct
  void load() {
    addresses = String.join("\n", visit.union().allowedAddresses().entries());
    idPattern = visit.union().idPattern().text();
    cardPattern = visit.union().libraryCardPattern().text();
    addressesBaseline =
        baselines.of("addresses", () -> addressesOf(visit.union()), () -> addressesOf(stored()));
    patternsBaseline =
        baselines.of("patterns", () -> patternsOf(visit.union()), () -> patternsOf(stored()));
  }

  public Baseline addressesBaseline() {
    return addressesBaseline;
  }

  public Baseline patternsBaseline() {
    return patternsBaseline;
  }

  public @Nullable Trial trial() {
    return trial;
  }

  public void saveAddresses() {
    feedback.save(
        addressesBaseline,
        () -> settings.setAllowedAddresses(visit.caller(), addresses),
        "The allowed addresses are saved.",
        Place.INTEGRATION.path());
  }

  public void savePatterns() {
    feedback.save(
        patternsBaseline,
        () -> settings.setPatterns(visit.caller(), patternOf(idPattern), patternOf(cardPattern)),
        "The patterns are saved.",
        Place.INTEGRATION.path());
  }

  public void tryPatterns() {
    String value = Text.clean(sample);
    feedback.attempt(
        () ->
            trial =
                new Trial(
                    patternOf(idPattern).admits(value), patternOf(cardPattern).admits(value)));
  }

  /** A stray space at either end would fail every record, and cannot be seen in the box. */
  private static IdPattern patternOf(String typed) {
    return IdPattern.of(Text.clean(typed));
  }

  private Union stored() {
    return unions.withId(visit.union().id());
  }

  private static FormFields addressesOf(Union union) {
    return new FormFields()
        .text(
            "Addresses that may call the API",
            String.join("\n", union.allowedAddresses().entries()));
  }

  private static FormFields patternsOf(Union union) {
    return new FormFields()
        .text("Student id pattern", union.idPattern().text())
        .text("Library card pattern", union.libraryCardPattern().text());
  }

  public String getAddresses() {
    return addresses;
  }

  public void setAddresses(String addresses) {
    this.addresses = addresses;
  }

  public String getIdPattern() {
    return idPattern;
  }

  public void setIdPattern(String idPattern) {
    this.idPattern = idPattern;
  }

  public String getCardPattern() {
    return cardPattern;
  }

  public void setCardPattern(String cardPattern) {
    this.cardPattern = cardPattern;
  }

  public String getSample() {
    return sample;
  }

  public void setSample(String sample) {
    this.sample = sample;
  }
}
