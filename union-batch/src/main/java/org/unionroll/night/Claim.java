package org.unionroll.night;

import jakarta.batch.runtime.context.JobContext;
import java.util.List;
import java.util.Properties;
import org.unionroll.upload.FileJob;

/** One run's hold on one file. It travels as the batch job's parameters. */
public record Claim(long unionId, long importId, String token) {
  static Claim of(Properties parameters) {
    return new Claim(
        Long.parseLong(parameters.getProperty("union")),
        Long.parseLong(parameters.getProperty("import")),
        parameters.getProperty("claim"));
  }

  static Claim of(JobContext job) {
    return of(job.getProperties());
  }

  /** Ends the run if another has taken its file over. */
  FileJob jobAmong(List<FileJob> jobs) {
    return jobs.stream()
        .filter(job -> token.equals(job.claim()))
        .findFirst()
        .orElseThrow(() -> new ClaimLost(this));
  }

  Properties parameters() {
    var parameters = new Properties();
    parameters.setProperty("union", Long.toString(unionId));
    parameters.setProperty("import", Long.toString(importId));
    parameters.setProperty("claim", token);
    return parameters;
  }
}
