package org.unionroll.safeguard;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import org.unionroll.Internal;
import org.unionroll.feed.Import;
import org.unionroll.feed.ImportTotals;
import org.unionroll.feed.RemovalCount;
import org.unionroll.student.Headcounts;
import org.unionroll.student.StudentStatus;
import org.unionroll.tenant.Union;

/** Sets what an import removes against its union's limit. */
@Internal
@ApplicationScoped
public class RemovalLimit {
  private static final Duration ADDED_UP_FOR = Duration.ofDays(1);

  @Inject private SafeguardSettings settings;
  @Inject private Headcounts headcounts;
  @Inject private ImportTotals totals;
  @Inject private Clock clock;

  /**
   * Whether it needs a confirmation that it does not have.
   *
   * @param alreadyGone how many of its removals the headcount has already lost
   */
  public boolean isExceededBy(Union union, Import upload, int alreadyGone) {
    RemovalCount weight = upload.weight();
    weight.setEarlier(
        weight.removals() == 0
            ? 0
            : totals.unconfirmedRemovalsSince(union, clock.instant().minus(ADDED_UP_FOR)));
    return weight.needsConfirming(
        total ->
            settings
                .of(union)
                .isTooMany(
                    total,
                    headcounts.of(union, StudentStatus.CONFIRMED)
                        + alreadyGone
                        + weight.earlier()));
  }
}
