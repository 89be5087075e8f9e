package org.unionroll.access;

import jakarta.ejb.ApplicationException;

/** Bad credentials. The true cause is for the union's admins, and never for the caller. */
@ApplicationException
public final class AuthenticationFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String trueCause;

  AuthenticationFailure(String trueCause) {
    super("authentication failed", null, false, false);
    this.trueCause = trueCause;
  }

  public String trueCause() {
    return trueCause;
  }
}
