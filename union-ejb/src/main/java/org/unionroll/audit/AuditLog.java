package org.unionroll.audit;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unionroll.Internal;
import org.unionroll.access.Account;
import org.unionroll.access.Accounts;
import org.unionroll.access.Caller;
import org.unionroll.access.Developers;
import org.unionroll.access.Right;
import org.unionroll.installation.HistoryExpired;
import org.unionroll.storage.Listing;
import org.unionroll.storage.Page;
import org.unionroll.storage.Queries;
import org.unionroll.storage.Sql;
import org.unionroll.storage.Window;
import org.unionroll.tenant.Union;
import org.unionroll.text.Text;

/**
 * Records what staff did, in the transaction in which they did it. A detail never identifies a
 * person, because erasure cannot reach into it: a student is named by uid.
 */
@Stateless
public class AuditLog {
  @PersistenceContext private EntityManager entities;
  @Inject private Accounts accounts;
  @Inject private Developers developers;
  @Inject private Queries queries;
  @Inject private Clock clock;

  public void record(Caller caller, Deed deed, String detail) {
    record(caller, deed, null, detail);
  }

  public void record(Caller caller, Deed deed, @Nullable Account subject, String detail) {

    var entry = new AuditEntry(caller.union(), clock.instant(), deed, subject, detail);
    Optional.ofNullable(caller.accountId())
        .flatMap(id -> accounts.withId(caller.union(), id))
        .ifPresent(entry::attributeTo);
    Optional.ofNullable(caller.developerId())
        .flatMap(id -> developers.withId(caller.union(), id))
        .ifPresent(entry::attributeTo);
    entities.persist(entry);
  }

  public void recordForOperator(Union union, Deed deed, @Nullable Account subject, String detail) {
    var entry = new AuditEntry(union, clock.instant(), deed, subject, detail);
    entry.attributeToOperator();
    entities.persist(entry);
  }

  /** Newest first. */
  public Page<AuditEntry> page(Caller caller, Window window) {
    caller.require(Right.ADMIN);
    return new Listing<>(AuditEntry.class, caller.union().id()).page(entities, "x.id DESC", window);
  }

  /** Blanks these addresses. What was done stays on record. */
  public void forget(Union union, Collection<String> emailKeys) {
    for (String column : List.of("actor_email", "subject_email")) {
      queries.update(
          Sql.of(
              "UPDATE audit_entry SET %1$s = NULL WHERE %2$s AND %1$s IN (?)"
                  .formatted(column, Sql.OF_UNION),
              union.id(),
              Sql.anyOf(emailKeys)));
    }
  }

  @Internal
  public void clearOld(@Observes HistoryExpired expired) {
    queries.update(
        Sql.of("DELETE FROM audit_entry WHERE happened_at < ?", expired.before().toEpochMilli()));
  }

  /** Spells a set of constants for a detail, as in "admin, allow access". */
  public static String list(Set<? extends Enum<?>> constants) {
    return constants.isEmpty()
        ? "none"
        : constants.stream()
            .map(constant -> Text.key(constant.name()).replace('_', ' '))
            .sorted()
            .collect(Collectors.joining(", "));
  }
}
