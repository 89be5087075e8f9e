package org.unionroll.access;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unionroll.installation.Housekeeping;
import org.unionroll.storage.Listing;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;
import org.unionroll.tenant.Union;

/** Keeps a fortnight of API calls, so that admins can see why one was refused. */
@Stateless
public class CallLog {
  private static final Duration KEPT_FOR = Duration.ofDays(14);

  @PersistenceContext private EntityManager entities;
  @Inject private Clock clock;

  /** What a door reports of a call. */
  public record Entry(
      String requestId,
      String address,
      @Nullable Long developerId,
      String operation,
      int status,
      @Nullable String cause) {}

  public void record(Union union, Entry entry) {
    entities.persist(new LoggedCall(union, clock.instant(), entry));
  }

  /** Does a call's work and logs it in one transaction, which saves a wait for the disk. */
  public <T> T recordWith(Union union, Entry entry, Supplier<T> work) {
    T result = work.get();
    record(union, entry);
    return result;
  }

  public List<LoggedCall> latest(Caller caller, Window window) {
    caller.require(Right.ADMIN);
    return new Listing<>(LoggedCall.class, caller.union().id()).rows(entities, "x.id DESC", window);
  }

  /** Newest first. */
  public Page<LoggedCall> page(Caller caller, boolean refusedOnly, Window window) {
    return calls(caller, refusedOnly).page(entities, "x.id DESC", window);
  }

  public long countRefusedSince(Caller caller, Instant since) {
    return calls(caller, true).where("x.calledAt >= :since", "since", since).count(entities);
  }

  private static Listing<LoggedCall> calls(Caller caller, boolean refusedOnly) {
    caller.require(Right.ADMIN);
    var calls = new Listing<>(LoggedCall.class, caller.union().id());
    return refusedOnly ? calls.where("x.status >= 400") : calls;
  }

  public void clearOld(@Observes Housekeeping sweep) {
    entities
        .createQuery("DELETE FROM LoggedCall c WHERE c.calledAt < :oldest")
        .setParameter("oldest", sweep.now().minus(KEPT_FOR))
        .executeUpdate();
  }
}
