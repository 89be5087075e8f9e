package org.unionroll.site.admin;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;
import org.unionroll.people.People;
import org.unionroll.site.Baseline;
import org.unionroll.site.Baselines;
import org.unionroll.site.Feedback;
import org.unionroll.site.FormFields;
import org.unionroll.site.PageState;
import org.unionroll.site.Place;
import org.unionroll.site.Visit;

/** The part of a person's page that settles an address which may have changed hands. */
@Named
@RequestScoped
public class AddressPage {
  @Inject private People people;
  @Inject private Visit visit;
  @Inject private PageState state;
  @Inject private Feedback feedback;

  @Inject private Baselines baselines;

  private String email;
  private Baseline baseline;
  private @Nullable Long nextHolder;

  @PostConstruct
  void load() {
    email = people.find(visit.caller(), state.id()).email();
    nextHolder = findNextHolder();
    baseline =
        baselines.of("address", () -> fieldsOf(nextHolder), () -> fieldsOf(findNextHolder()));
  }

  public Baseline baseline() {
    return baseline;
  }

  /** The uid of the different student who has the address now. */
  public @Nullable Long nextHolder() {
    return nextHolder;
  }

  public void settle() {
    feedback.save(
        baseline,
        () -> people.settleAddress(visit.caller(), state.id(), email),
        "The address is settled. Its holder can ask for a password link again.",
        Place.PEOPLE.path());
  }

  private @Nullable Long findNextHolder() {
    return people.nextHolderOfAddress(visit.caller(), state.id()).orElse(null);
  }

  private static FormFields fieldsOf(@Nullable Long holder) {
    return new FormFields()
        .text("Who has this address", holder == null ? "No student" : "Student number " + holder);
  }

  public String getEmail() {
    return email;
  }

  public void setEmail(String email) {
    this.email = email;
  }
}
