package org.unionroll.installation;

import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;

/** Answers /health/ready: up once the database is migrated and the set-up file is applied. */
@ApplicationScoped
@org.eclipse.microprofile.health.Readiness
public class Readiness implements HealthCheck {
  private volatile boolean started;

  public void started() {
    started = true;
  }

  public boolean hasStarted() {
    return started;
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("unionroll").status(started).build();
  }
}
