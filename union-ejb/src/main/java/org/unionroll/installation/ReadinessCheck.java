package org.unionroll.installation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;

/** Answers /health/ready. */
@ApplicationScoped
@org.eclipse.microprofile.health.Readiness
public class ReadinessCheck implements HealthCheck {
  @Inject private Readiness readiness;

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("unionroll").status(readiness.hasStarted()).build();
  }
}
