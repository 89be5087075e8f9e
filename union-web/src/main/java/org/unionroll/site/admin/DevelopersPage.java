package org.unionroll.site.admin;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unionroll.access.Developer;
import org.unionroll.access.Right;
import org.unionroll.integration.DeveloperAccess;
import org.unionroll.integration.DeveloperAccess.Issued;
import org.unionroll.site.Choices;
import org.unionroll.site.Feedback;
import org.unionroll.site.Visit;

/** The list of developers, and the form that adds one. */
@Named
@RequestScoped
public class DevelopersPage {
  @Inject private DeveloperAccess access;
  @Inject private Visit visit;
  @Inject private Feedback feedback;

  private final Choices<Right> rights = new Choices<>(Right.forDevelopers(), Set.of(Right.UPLOAD));
  private @Nullable List<Developer> developers;
  private @Nullable Issued issued;
  private String appId = "";

  public List<Developer> developers() {
    if (developers == null) {
      developers = access.list(visit.caller());
    }
    return developers;
  }

  public Choices<Right> rights() {
    return rights;
  }

  /** Only in the answer to the request that made it, so that no session holds a secret. */
  public @Nullable Issued issued() {
    return issued;
  }

  public void add() {
    if (feedback.attempt(() -> issued = access.add(visit.caller(), appId, rights.ticked()))) {
      developers = null;
      appId = "";
    }
  }

  public String getAppId() {
    return appId;
  }

  public void setAppId(String appId) {
    this.appId = appId;
  }
}
