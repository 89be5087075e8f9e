package org.unionroll.site.admin;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;
import org.unionroll.access.Developer;
import org.unionroll.access.Right;
import org.unionroll.integration.DeveloperAccess;
import org.unionroll.integration.DeveloperAccess.Issued;
import org.unionroll.site.Choices;
import org.unionroll.site.Feedback;
import org.unionroll.site.PageState;
import org.unionroll.site.Place;
import org.unionroll.site.Visit;

/** One developer: its rights, a new password, and revoking it. */
@Named
@RequestScoped
public class DeveloperPage {
  @Inject private DeveloperAccess access;
  @Inject private Visit visit;
  @Inject private PageState state;
  @Inject private Feedback feedback;

  private Developer developer;
  private Choices<Right> rights;
  private @Nullable Issued issued;

  @PostConstruct
  void load() {
    developer = access.find(visit.caller(), state.id());
    rights = new Choices<>(Right.forDevelopers(), developer.rights());
  }

  public Developer developer() {
    return developer;
  }

  public Choices<Right> rights() {
    return rights;
  }

  public @Nullable Issued issued() {
    return issued;
  }

  public void saveRights() {
    feedback.attempt(
        () -> access.setRights(visit.caller(), developer.id(), rights.ticked()),
        "The developer's rights are saved.",
        Place.INTEGRATION.path());
  }

  public void rotate() {
    if (feedback.attempt(() -> issued = access.rotatePassword(visit.caller(), developer.id()))) {
      load();
    }
  }

  public void revoke() {
    feedback.attempt(
        () -> access.revoke(visit.caller(), developer.id()),
        "The developer has been revoked.",
        Place.INTEGRATION.path());
  }
}
