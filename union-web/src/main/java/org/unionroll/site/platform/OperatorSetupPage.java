package org.unionroll.site.platform;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.unionroll.platform.FirstRun;
import org.unionroll.site.Feedback;
import org.unionroll.site.PageState;
import org.unionroll.site.Place;

/** Where the one-time link leads: it creates the operator. */
@Named
@RequestScoped
public class OperatorSetupPage {
  @Inject private FirstRun firstRun;
  @Inject private PageState state;
  @Inject private Feedback feedback;

  private boolean live;
  private String email = "";
  private String password = "";

  @PostConstruct
  void load() {
    live = firstRun.isLive(state.asked("token"));
  }

  public boolean isLive() {
    return live;
  }

  public void create() {
    feedback.attempt(
        () -> firstRun.createOperator(state.asked("token"), email, password),
        "The operator's account is ready. Sign in to add a union.",
        Place.PLATFORM_LOGIN.path());
  }

  public String getEmail() {
    return email;
  }

  public void setEmail(String email) {
    this.email = email;
  }

  public String getPassword() {
    return password;
  }

  public void setPassword(String password) {
    this.password = password;
  }
}
