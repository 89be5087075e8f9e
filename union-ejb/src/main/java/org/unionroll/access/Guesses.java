package org.unionroll.access;

import org.unionroll.Internal;
import org.unionroll.text.Text;

/** The ten wrong guesses in five minutes that one client is allowed at one password. */
@Internal
public final class Guesses {
  /** Each is counted apart, so that a failing script cannot keep its user out of the site. */
  public enum Way {
    SITE,
    REST,
    SOAP
  }

  private final Throttle throttle;
  private final long unionId;
  private final String address;
  private final String subject;

  /**
   * Finds the count that an attempt belongs to.
   *
   * @param stamp changes with the password, so that whoever has just reset theirs starts afresh
   */
  public Guesses(
      Throttle throttle, long unionId, Way way, String address, String name, String stamp) {
    this.throttle = throttle;
    this.unionId = unionId;
    this.address = address;
    this.subject = String.join(" ", way.name(), stamp, Text.clean(name));
  }

  /**
   * Call this before a password is checked, and again before a right one is accepted: guesses that
   * are sent together all pass the first call.
   */
  public void requireLeft() {
    throttle.check(unionId, address, subject, Throttle.MAX_FAILURES);
  }

  /** Past the limit it refuses as a right guess would be refused, so the two read alike. */
  public void wrong() {
    throttle.count(unionId, address, subject);
    throttle.check(unionId, address, subject, Throttle.MAX_FAILURES + 1);
  }
}
