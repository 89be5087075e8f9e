package org.unionroll.it.service;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Inject;
import org.unionroll.installation.Readiness;
import org.unionroll.night.Dispatcher;

/** Makes this server take no files for a while, as if it were down. */
@ApplicationScoped
@Alternative
@Priority(1)
public class Outage extends Readiness {
  @Inject private Dispatcher dispatcher;
  private volatile boolean down;

  public void during(Runnable meanwhile) {
    down = true;
    // Waits for a round that had already begun.
    dispatcher.dispatch();
    try {
      meanwhile.run();
    } finally {
      down = false;
    }
  }

  @Override
  public boolean hasStarted() {
    return !down && super.hasStarted();
  }
}
