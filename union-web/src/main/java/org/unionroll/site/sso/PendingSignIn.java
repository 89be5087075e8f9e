package org.unionroll.site.sso;

import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.unionroll.sso.Assertion;
import org.unionroll.tenant.Union;

/** Someone whom the university has vouched for, kept in the session until the next page. */
record PendingSignIn(Purpose purpose, Assertion person, String destination, Instant at)
    implements Serializable {
  /** Short, because they may have walked away from a shared computer. */
  private static final Duration LIFETIME = Duration.ofMinutes(10);

  enum Purpose {
    REGISTRATION,
    TEST
  }

  void keepIn(HttpSession session) {
    session.setAttribute(nameOf(purpose), this);
  }

  static Optional<PendingSignIn> in(
      HttpSession session, Purpose purpose, Union union, Clock clock) {
    return Optional.ofNullable((PendingSignIn) session.getAttribute(nameOf(purpose)))
        .filter(arrival -> arrival.person.isFor(union))
        .filter(arrival -> arrival.at.plus(LIFETIME).isAfter(clock.instant()));
  }

  static void forget(HttpSession session, Purpose purpose) {
    session.removeAttribute(nameOf(purpose));
  }

  private static String nameOf(Purpose purpose) {
    return PendingSignIn.class.getName() + "." + purpose;
  }
}
