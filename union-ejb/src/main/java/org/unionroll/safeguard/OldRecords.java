package org.unionroll.safeguard;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import org.unionroll.feed.ImportTotals;
import org.unionroll.installation.HistoryExpired;
import org.unionroll.installation.Housekeeping;

/** Clears out the logs that would otherwise hold personal data for ever. */
@Stateless
public class OldRecords {
  private static final Duration KEPT_FOR = Duration.ofDays(2 * 365);

  @Inject private ImportTotals imports;
  @Inject private Event<HistoryExpired> announcements;

  public void clear(@Observes Housekeeping sweep) {
    Instant oldest = sweep.now().minus(KEPT_FOR);
    announcements.fire(new HistoryExpired(oldest, imports.lastFinishedBefore(oldest)));
  }
}
