package org.unionroll.night;

import jakarta.batch.api.AbstractBatchlet;
import jakarta.batch.runtime.context.JobContext;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The job's first step. It ends the job if the file is held, and works out a dry run's results. */
@Named
@Dependent
public class FileOpener extends AbstractBatchlet {
  @Inject private JobContext job;
  @Inject private FileRuns runs;
  @Inject private FilePreviews previews;
  @Inject private Dispatcher dispatcher;

  @Override
  public String process() {
    Claim claim = Claim.of(job);
    FileRuns.Opening opening = runs.open(claim);
    if (opening == FileRuns.Opening.HELD) {
      dispatcher.finished(claim);
    } else if (opening == FileRuns.Opening.PREVIEW) {
      previews.keep(claim, previews.predict(claim));
    }
    return opening.name();
  }
}
