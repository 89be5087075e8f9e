package org.unionroll.site.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.security.enterprise.SecurityContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URLEncoder;
import org.unionroll.signin.Attempt;
import org.unionroll.site.Destination;
import org.unionroll.site.Feedback;
import org.unionroll.site.PageState;
import org.unionroll.site.Place;
import org.unionroll.site.Visit;
import org.unionroll.site.sso.ServiceProvider;
import org.unionroll.site.sso.SignOut;
import org.unionroll.sso.SingleSignOn;
import org.unionroll.sso.Stage;

/** Signs people in and out, at a union or at the platform. */
@Named
@RequestScoped
public class SignInPage {
  @Inject private SingleSignOn singleSignOn;
  @Inject private SecurityContext security;
  @Inject private SignOut signOut;
  @Inject private Visit visit;
  @Inject private PageState state;
  @Inject private Feedback feedback;

  private String email = "";
  private String password = "";

  /** Reads the address now, while it still says where to go afterwards. */
  public void open() {
    String destination = destination();
    if (visit.isSignedIn()) {
      feedback.goTo(destination);
    }
  }

  public void signIn() {
    String address = visit.origin().address();
    Attempt attempt =
        isPlatform()
            ? Attempt.toPlatform(address, email, password)
            : Attempt.toUnion(visit.union(), address, email, password);
    if (feedback.attempt(() -> authenticate(attempt))) {
      feedback.goTo(destination());
    }
  }

  public void signOut() {
    ExternalContext context = FacesContext.getCurrentInstance().getExternalContext();
    signOut.from((HttpServletRequest) context.getRequest());
    context.invalidateSession();
    feedback.goTo(
        visit.cameBySingleSignOn()
            ? ServiceProvider.signOutTo(Place.LOGIN)
            : visit.signInPlace().path());
  }

  public boolean offersSingleSignOn() {
    return singleSignOn.settingsOf(visit.union()).stage() == Stage.LIVE;
  }

  public String singleSignOnAddress() {
    return Place.SSO_LOGIN.path()
        + Destination.of(state.asked("next"))
            .map(next -> "?next=" + URLEncoder.encode(next, UTF_8))
            .orElse("");
  }

  private void authenticate(Attempt attempt) {
    ExternalContext context = FacesContext.getCurrentInstance().getExternalContext();
    attempt.make(
        security,
        (HttpServletRequest) context.getRequest(),
        (HttpServletResponse) context.getResponse());
  }

  private String destination() {
    return Destination.of(state.asked("next")).orElse(isPlatform() ? Place.PLATFORM.path() : "/");
  }

  private boolean isPlatform() {
    return visit.place() == Place.PLATFORM_LOGIN;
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
