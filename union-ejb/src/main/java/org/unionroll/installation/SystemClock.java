package org.unionroll.installation;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import java.time.Clock;

/** The source of the injected clock, which tests replace. */
@Dependent
class SystemClock {
  @Produces
  Clock clock() {
    return Clock.systemUTC();
  }
}
