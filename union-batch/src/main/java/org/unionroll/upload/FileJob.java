package org.unionroll.upload;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unionroll.feed.RecordKind;

/**
 * A file that has not finished.
 *
 * @param claim names the run that has it, if one has begun
 * @param leaseUntil when another run may take it over
 * @param attempts runs begun since a row was last applied
 */
public record FileJob(
    long importId,
    long unionId,
    RecordKind kind,
    Instant dueAt,
    boolean runNow,
    @Nullable String claim,
    Instant leaseUntil,
    int attempts) {
  private static final Comparator<FileJob> TURN =
      Comparator.comparing((FileJob job) -> job.claim == null)
          .thenComparing(FileJob::kind)
          .thenComparingLong(FileJob::importId);

  /** Of one union's files, the one to start now. They run one at a time, and a begun one first. */
  public static Optional<FileJob> next(List<FileJob> ofOneUnion, Instant now) {
    return ofOneUnion.stream()
        .filter(job -> job.claim != null || job.runNow || !job.dueAt.isAfter(now))
        .min(TURN)
        .filter(job -> !job.leaseUntil.isAfter(now));
  }
}
