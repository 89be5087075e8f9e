package org.unionroll.installation;

import jakarta.ejb.EJBException;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Logs an unforeseen failure once. */
public final class Faults {
  private Faults() {}

  /** The container has already logged the trace of whatever came out of an EJB. */
  public static void log(Logger log, String what, Throwable failure) {
    List<Throwable> causes =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause).toList();
    if (causes.stream().anyMatch(EJBException.class::isInstance)) {
      String kind = causes.get(causes.size() - 1).getClass().getName();
      log.severe(() -> what + ": " + kind + ", whose trace is just above in the server's log");
    } else {
      log.log(Level.SEVERE, what, failure);
    }
  }
}
