package org.unionroll.upload;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unionroll.feed.ImportTotals;

/** Every union's unfinished files, as an operator's totals. */
@ApplicationScoped
public class Backlog {
  private static final Duration FRESH_FOR = Duration.ofSeconds(1);

  @Inject private FileJobs jobs;
  @Inject private ImportTotals imports;
  @Inject private Clock clock;

  private @Nullable Totals latest;
  private long readAt;

  /**
   * How many files there are.
   *
   * @param waiting includes those that are running
   * @param overdue how long ago the earliest of their nights began
   */
  public record Totals(int waiting, int held, Duration overdue) {}

  /** Empty if the database cannot be read. The gauges of one scrape share one attempt. */
  public synchronized Optional<Totals> totals() {
    if (readAt == 0 || System.nanoTime() - readAt > FRESH_FOR.toNanos()) {
      try {
        latest = read();
      } catch (RuntimeException databaseDown) {
        latest = null;
      }
      readAt = System.nanoTime();
    }
    return Optional.ofNullable(latest);
  }

  private Totals read() {
    Instant now = clock.instant();
    List<FileJob> waiting = jobs.ofEveryUnion();
    Instant earliest =
        waiting.stream()
            .map(FileJob::dueAt)
            .filter(now::isAfter)
            .min(Instant::compareTo)
            .orElse(now);

    return new Totals(waiting.size(), imports.held(), Duration.between(earliest, now));
  }
}
