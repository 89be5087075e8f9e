package org.unionroll.night;

import jakarta.batch.runtime.context.JobContext;
import java.util.Properties;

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

  Properties parameters() {
    var parameters = new Properties();
    parameters.setProperty("union", Long.toString(unionId));
    parameters.setProperty("import", Long.toString(importId));
    parameters.setProperty("claim", token);
    return parameters;
  }
}
