package org.unionroll.night;

import jakarta.batch.operations.JobOperator;
import jakarta.batch.runtime.BatchRuntime;
import jakarta.batch.runtime.BatchStatus;
import jakarta.ejb.Asynchronous;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.unionroll.installation.Readiness;
import org.unionroll.upload.RunRequested;

/** Starts a batch job for each file that is due, a few at a time. */
@Singleton
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Dispatcher {
  private static final Logger LOG = Logger.getLogger(Dispatcher.class.getName());
  private static final String JOB = "apply-file";
  private static final int MAX_RUNNING = 4;
  private static final Set<BatchStatus> ALIVE =
      EnumSet.of(BatchStatus.STARTING, BatchStatus.STARTED);

  @Inject private FileRuns runs;
  @Inject private Readiness readiness;

  /** This server's runs, each with its job execution. */
  private final Map<Claim, Long> running = new HashMap<>();

  private boolean failing;

  /** It never throws, because a server cancels a timer that keeps failing. */
  public synchronized void dispatch() {
    if (!readiness.hasStarted()) {
      return;
    }
    try {
      startWhatIsDue();
      failing = false;
    } catch (RuntimeException e) {
      if (!failing) {
        LOG.log(Level.WARNING, "Waiting files could not be started, and will be tried again", e);
      }
      failing = true;
    }
  }

  @Asynchronous
  public void requested(@Observes(during = TransactionPhase.AFTER_SUCCESS) RunRequested request) {
    dispatch();
  }

  /** Makes room for the next file at once, instead of at the timer's next tick. */
  @Asynchronous
  public synchronized void finished(Claim claim) {
    running.remove(claim);
    dispatch();
  }

  private void startWhatIsDue() {
    if (!running.isEmpty()) {
      JobOperator batch = BatchRuntime.getJobOperator();
      running
          .values()
          .removeIf(
              execution -> !ALIVE.contains(batch.getJobExecution(execution).getBatchStatus()));
      running.keySet().forEach(runs::keepAlive);
    }
    for (long unionId : runs.unionsWithWork()) {
      if (running.size() < MAX_RUNNING) {
        runs.claimNext(unionId)
            .ifPresent(
                claim ->
                    running.put(
                        claim, BatchRuntime.getJobOperator().start(JOB, claim.parameters())));
      }
    }
  }
}
