package org.unionroll.access;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.unionroll.tenant.RateLimits;

/** One of a developer's three allowances of requests. */
public enum Allowance {
  STUDENTS,
  PROGRAMMES,
  OTHER;

  int limit(RateLimits limits) {
    return switch (this) {
      case STUDENTS -> limits.students();
      case PROGRAMMES -> limits.programmes();
      case OTHER -> limits.other();
    };
  }

  /** An accepted upload restarts its timer. Other calls are counted by the clock minute. */
  Instant resetAfterRequestAt(Instant now, RateLimits limits) {
    return this == OTHER
        ? now.truncatedTo(ChronoUnit.MINUTES).plusSeconds(60)
        : now.plusSeconds(limits.resetSeconds());
  }
}
