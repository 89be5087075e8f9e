package org.unionroll.site.sso;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import org.unionroll.signin.SharedSignIns;
import org.unionroll.sso.Assertion;
import org.unionroll.sso.Authentication;
import org.unionroll.sso.Authentications;

/** Ends a session on every server, with the university sign-in that began it. */
@ApplicationScoped
public class SignOut {
  private static final String ATTRIBUTE = Authentication.class.getName();

  @Inject private SharedSignIns shared;
  @Inject private Authentications authentications;

  /** Notes what signing out of this session must end. */
  static void prepare(HttpSession session, Assertion person) {
    person.authentication().ifPresent(fresh -> session.setAttribute(ATTRIBUTE, fresh));
  }

  /** Call this before invalidating the session. */
  public void from(HttpServletRequest request) {
    if (request.getSession().getAttribute(ATTRIBUTE) instanceof Authentication authentication) {
      authentications.end(authentication);
    }
    shared.end(request);
  }
}
