package org.unionroll.site.admin;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.unionroll.people.People;
import org.unionroll.site.Feedback;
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

  private String email;

  @PostConstruct
  void load() {
    email = people.find(visit.caller(), state.id()).email();
  }

  public void settle() {
    feedback.attempt(
        () -> people.settleAddress(visit.caller(), state.id(), email),
        "The address is settled. Its holder can ask for a password link again.",
        Place.PEOPLE.path());
  }

  public String getEmail() {
    return email;
  }

  public void setEmail(String email) {
    this.email = email;
  }
}
