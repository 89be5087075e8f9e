package org.unionroll.installation;

import jakarta.enterprise.context.ApplicationScoped;

/** Whether the database is migrated and the set-up file is applied. */
@ApplicationScoped
public class Readiness {
  private volatile boolean started;

  public void started() {
    started = true;
  }

  public boolean hasStarted() {
    return started;
  }

  /** Whether it has started, and the database is answering. */
  public boolean isReady() {
    return hasStarted() && !Outages.isDown();
  }
}
