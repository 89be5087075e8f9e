package org.unionroll.upload;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;
import java.util.function.ToDoubleFunction;
import org.unionroll.monitoring.Metrics;

/** Publishes the backlog. While the database is down its figures are NaN, never a soothing zero. */
@Singleton
@Startup
public class BacklogMetrics {
  @Inject private Metrics metrics;
  @Inject private Backlog backlog;

  @PostConstruct
  void register() {
    gauge("database_up", "1 if the database can be read, else 0", totals -> 1, 0);
    gauge("files_waiting", "Files that wait or run", Backlog.Totals::waiting, Double.NaN);
    gauge("files_held", "Files held for an admin's decision", Backlog.Totals::held, Double.NaN);
    gauge(
        "files_overdue_seconds",
        "How long ago the oldest unfinished file was due to run",
        totals -> totals.overdue().toSeconds(),
        Double.NaN);
  }

  private void gauge(
      String name, String description, ToDoubleFunction<Backlog.Totals> figure, double whenDown) {
    metrics.ifWanted(
        registry ->
            registry.gauge(
                Metrics.named(name, description),
                () -> backlog.totals().map(figure::applyAsDouble).orElse(whenDown)));
  }
}
