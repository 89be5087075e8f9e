package org.unionroll.night;

import jakarta.batch.api.AbstractBatchlet;
import jakarta.batch.runtime.BatchStatus;
import jakarta.batch.runtime.context.JobContext;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The job's last step, which is reached only when no row is left. */
@Named
@Dependent
public class FileFinisher extends AbstractBatchlet {
  @Inject private JobContext job;
  @Inject private FileRuns runs;
  @Inject private Dispatcher dispatcher;

  @Override
  public String process() {
    runs.finish(Claim.of(job));
    dispatcher.finished(Claim.of(job));
    return BatchStatus.COMPLETED.name();
  }
}
