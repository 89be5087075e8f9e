package org.unionroll.installation;

import jakarta.ejb.Schedule;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Clock;

/** Starts the hourly clear-out. It is safe for several servers to run it at once. */
@Stateless
public class HousekeepingTimer {
  @Inject private Event<Housekeeping> sweeps;
  @Inject private Clock clock;

  @Schedule(hour = "*", minute = "17", persistent = false)
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public void sweep() {
    sweeps.fire(new Housekeeping(clock.instant()));
  }
}
