package org.unionroll.site.sso;

import jakarta.inject.Inject;
import jakarta.security.enterprise.SecurityContext;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.util.Collections;
import java.util.List;
import org.unionroll.Refusal;
import org.unionroll.access.Right;
import org.unionroll.people.SsoAccounts;
import org.unionroll.signin.Attempt;
import org.unionroll.signin.SharedSignIns;
import org.unionroll.site.Destination;
import org.unionroll.site.Place;
import org.unionroll.site.Visit;
import org.unionroll.site.sso.PendingSignIn.Purpose;
import org.unionroll.sso.Assertion;
import org.unionroll.sso.Authentications;
import org.unionroll.sso.SingleSignOn;
import org.unionroll.tenant.Union;

/** The one address that reads identity headers. */
@WebServlet("/sso/login")
public class SsoLogin extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Inject private transient SingleSignOn singleSignOn;
  @Inject private transient SsoAccounts accounts;
  @Inject private transient SecurityContext security;
  @Inject private transient SharedSignIns shared;
  @Inject private transient Authentications authentications;
  @Inject private transient Visit visit;
  @Inject private transient Clock clock;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Assertion person = verify(request, response);
    response.sendRedirect(
        request.getParameter("test") == null
            ? signIn(person, request, response)
            : test(person, request));
  }

  private Assertion verify(HttpServletRequest request, HttpServletResponse response) {
    try {
      return singleSignOn.verify(visit.union(), name -> Collections.list(request.getHeaders(name)));
    } catch (Refusal refusal) {
      ServiceProvider.dropSession(request, response);
      throw refusal;
    }
  }

  private String signIn(
      Assertion person, HttpServletRequest request, HttpServletResponse response) {
    Union union = visit.union();
    String destination = Destination.of(request.getParameter("next")).orElse("/");
    boolean registered = accounts.isRegistered(union, person);
    // Nothing of whoever last used this browser may pass to them, nor an id planted beforehand.
    shared.end(request);
    request.getSession().invalidate();
    SignOut.prepare(request.getSession(), person);
    if (registered) {
      Attempt.bySingleSignOn(union, person).make(security, request, response);
      return destination;
    }
    List<String> faults = person.faultsUnder(singleSignOn.settingsOf(union));
    if (!faults.isEmpty()) {
      throw new Refusal(Refusal.Kind.UNAUTHENTICATED, faults);
    }
    new PendingSignIn(Purpose.REGISTRATION, person, destination, clock.instant())
        .keepIn(request.getSession());
    return Place.SSO_REGISTER.path();
  }

  /** The admin stays signed in as themselves, and the SP forgets whoever they tested. */
  private String test(Assertion person, HttpServletRequest request) {
    if (!visit.can(Right.ADMIN)) {
      throw new Refusal(
          Refusal.Kind.FORBIDDEN,
          "only an admin who is signed in at this address can make a test sign-in");
    }
    new PendingSignIn(Purpose.TEST, person, "", clock.instant()).keepIn(request.getSession());
    person.authentication().ifPresent(authentications::end);
    return ServiceProvider.signOutTo(Place.SSO_TEST);
  }
}
