package org.unionroll.site.account;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.security.enterprise.SecurityContext;
import jakarta.security.enterprise.authentication.mechanism.http.AuthenticationParameters;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unionroll.signin.Attempt;
import org.unionroll.site.Feedback;
import org.unionroll.site.PageState;
import org.unionroll.site.Place;
import org.unionroll.site.Visit;

/** Signs people in and out, at a union or at the platform. */
@Named
@RequestScoped
public class SignInPage {
  private static final Pattern LOCAL_ADDRESS = Pattern.compile("([a-z/-]+)(\\?[\\w=&-]*)?");

  @Inject private SecurityContext security;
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
    FacesContext.getCurrentInstance().getExternalContext().invalidateSession();
    feedback.goTo(visit.signInPlace().path());
  }

  private void authenticate(Attempt attempt) {
    ExternalContext context = FacesContext.getCurrentInstance().getExternalContext();
    security.authenticate(
        (HttpServletRequest) context.getRequest(),
        (HttpServletResponse) context.getResponse(),
        AuthenticationParameters.withParams().credential(attempt).newAuthentication(true));
    attempt
        .refusal()
        .ifPresent(
            refusal -> {
              throw refusal;
            });
  }

  /** Only ever one of this site's own pages. */
  private String destination() {
    Matcher next = LOCAL_ADDRESS.matcher(state.asked("next"));
    if (next.matches() && Place.at(next.group(1)).isPresent()) {
      return next.group();
    }
    return isPlatform() ? Place.PLATFORM.path() : "/";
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
