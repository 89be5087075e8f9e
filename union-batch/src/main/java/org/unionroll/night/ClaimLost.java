package org.unionroll.night;

import jakarta.ejb.ApplicationException;

/** Ends a run whose file another run has taken over. */
@ApplicationException(rollback = true)
public final class ClaimLost extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ClaimLost(Claim claim) {
    super("Another run has taken over import " + claim.importId(), null, false, false);
  }
}
