package org.unionroll.access;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import org.unionroll.Internal;
import org.unionroll.Refusal;
import org.unionroll.installation.Housekeeping;
import org.unionroll.storage.Queries;
import org.unionroll.storage.Sql;
import org.unionroll.tenant.AddressList;
import org.unionroll.tenant.Union;
import org.unionroll.text.Sha256;
import org.unionroll.text.Text;

/**
 * Counts what an address has lately tried under a name, for every server to see. Unless told
 * otherwise it allows ten failures in five minutes.
 */
@Stateless
public class Throttle {
  public static final Duration WINDOW = Duration.ofMinutes(5);

  public static final int MAX_FAILURES = 10;

  /** How far back {@link #countedWithin} can look. */
  @Internal public static final Duration MEMORY = Duration.ofHours(1);

  /** Stands for the union of the operator, who has none. */
  public static final long PLATFORM = 0;

  @Inject private Queries queries;
  @Inject private Clock clock;

  public void check(Union union, String address, String name) {
    check(union.id(), address, name, MAX_FAILURES);
  }

  /**
   * Refuses once the limit is reached.
   *
   * @param unionId a union's id, or {@link #PLATFORM}
   */
  public void check(long unionId, String address, String name, int limit) {
    if (countedWithin(WINDOW, unionId, address, name) >= limit) {
      throw new Refusal(
          Refusal.Kind.TOO_MANY, "too many failed attempts; wait five minutes and try again");
    }
  }

  @Internal
  public long countedWithin(Duration span, long unionId, String address, String name) {
    return queries
        .select(
            Sql.of(
                "SELECT COUNT(*) FROM failed_attempt WHERE union_id = ? AND subject_hash = ? AND failed_at > ?",
                unionId,
                subject(address, name),
                clock.instant().minus(span).toEpochMilli()),
            row -> row.getLong(1))
        .get(0);
  }

  @TransactionAttribute(TransactionAttributeType.REQUIRES_NEW)
  public void recordFailure(Union union, String address, String name) {
    count(union.id(), address, name);
  }

  @TransactionAttribute(TransactionAttributeType.REQUIRES_NEW)
  public void count(long unionId, String address, String name) {
    queries.update(
        Sql.of(
            "INSERT INTO failed_attempt (union_id, subject_hash, failed_at) VALUES (?, ?, ?)",
            unionId,
            subject(address, name),
            clock.millis()));
  }

  public void clearOld(@Observes Housekeeping sweep) {
    queries.update(
        Sql.of(
            "DELETE FROM failed_attempt WHERE failed_at < ?",
            sweep.now().minus(MEMORY).toEpochMilli()));
  }

  /** Hashed, because people type all sorts into a name box, passwords included. */
  private static String subject(String address, String name) {
    return Sha256.hex(AddressList.clientOf(address) + " " + Text.key(Text.clean(name)));
  }
}
