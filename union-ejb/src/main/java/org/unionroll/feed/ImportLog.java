package org.unionroll.feed;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.unionroll.access.Account;
import org.unionroll.access.Caller;
import org.unionroll.access.Developer;
import org.unionroll.access.Right;
import org.unionroll.storage.Listing;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;

/** A union's imports as its staff see them: by every sender and channel. */
@Stateless
public class ImportLog {
  @PersistenceContext private EntityManager entities;
  @Inject private RejectedRows rejectedRows;

  /** One error, and how many rows had it. */
  public record Cause(RecordError error, long rows) {}

  /** Newest first. */
  public Page<Import> page(Caller caller, Window window) {
    caller.require(Right.UPLOAD);
    return new Listing<>(Import.class, caller.union().id()).page(entities, "x.id DESC", window);
  }

  /** Commonest first. */
  public List<Cause> causesOf(Caller caller, long importId) {
    return rejectedRows.countByError(caller, importId).entrySet().stream()
        .map(count -> new Cause(count.getKey(), count.getValue()))
        .sorted(
            Comparator.comparingLong(Cause::rows)
                .reversed()
                .thenComparing(cause -> cause.error().message()))
        .toList();
  }

  /** The developer's app id or the person's address, unless their account has gone. */
  public Optional<String> senderOf(Caller caller, Import upload) {
    caller.require(Right.UPLOAD);
    Long developerId = upload.developerId();
    return developerId != null
        ? withId(caller, Developer.class, developerId).map(Developer::appId)
        : Optional.ofNullable(upload.accountId())
            .flatMap(id -> withId(caller, Account.class, id))
            .map(Account::email);
  }

  /** Rejected rows are students' details, so they are for their sender and those who may read. */
  public static boolean mayReadRows(Caller caller, Import upload) {
    return caller.can(Right.READ)
        || (upload.developerId() == null && Objects.equals(upload.accountId(), caller.accountId()));
  }

  private <T> Optional<T> withId(Caller caller, Class<T> type, long id) {
    return new Listing<>(type, caller.union().id()).where("x.id = :id", "id", id).first(entities);
  }
}
