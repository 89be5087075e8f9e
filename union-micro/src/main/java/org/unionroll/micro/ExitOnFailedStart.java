package org.unionroll.micro;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.unionroll.setup.StartFailed;

/** Payara Micro would carry on with nothing deployed. Whoever started it needs an exit status. */
@ApplicationScoped
class ExitOnFailedStart {
  /** It halts, because the server's shutdown hook would wait for this very deployment. */
  void exit(@Observes StartFailed failure) {
    Runtime.getRuntime().halt(1);
  }
}
