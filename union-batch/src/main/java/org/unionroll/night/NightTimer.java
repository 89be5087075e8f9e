package org.unionroll.night;

import jakarta.ejb.Schedule;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;

/**
 * Looks for files whose time has come. Asking often, instead of setting a timer for each union's
 * midnight, covers a missed night, a changed setting and a dead server in the same way.
 */
@Stateless
public class NightTimer {
  @Inject private Dispatcher dispatcher;

  @Schedule(hour = "*", minute = "*", second = "*/5", persistent = false)
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public void tick() {
    dispatcher.dispatch();
  }
}
