package org.unionroll.safeguard;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.unionroll.Internal;
import org.unionroll.feed.Import;
import org.unionroll.feed.Weight;
import org.unionroll.storage.BulkSql;
import org.unionroll.student.Headcounts;
import org.unionroll.student.StudentStatus;
import org.unionroll.tenant.Union;

/** Sets what an import removes against its union's limit. */
@Internal
@ApplicationScoped
public class Scales {
  private static final Duration ADDED_UP_FOR = Duration.ofDays(1);

  @Inject private SafeguardSettings settings;
  @Inject private Headcounts headcounts;
  @Inject private BulkSql sql;
  @Inject private Clock clock;

  /**
   * Whether it needs a confirmation that it does not have.
   *
   * @param alreadyGone how many of its removals the headcount has already lost
   */
  public boolean tips(Union union, Import upload, int alreadyGone) {
    Weight weight = upload.weight();
    weight.setEarlier(weight.removals() == 0 ? 0 : unconfirmedToday(union));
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

  private int unconfirmedToday(Union union) {
    return sql.select(
            """
            SELECT SUM(removals_feared) FROM feed_import WHERE union_id = ? AND channel = 'FILE'
              AND (status = 'RUNNING' OR (finished_at >= ? AND status IN ('DONE', 'FAILED')))
              AND rows_deleted + missing_deleted > 0
              AND dry_run = FALSE AND removals_confirmed = FALSE AND undone_by IS NULL""",
            List.of(union.id(), clock.instant().minus(ADDED_UP_FOR).toEpochMilli()),
            row -> row.getInt(1))
        .get(0);
  }
}
