package org.unionroll.undo;

import static java.util.Objects.requireNonNull;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.unionroll.Internal;
import org.unionroll.Refusal;
import org.unionroll.access.Caller;
import org.unionroll.access.Right;
import org.unionroll.audit.AuditLog;
import org.unionroll.audit.Deed;
import org.unionroll.feed.Channel;
import org.unionroll.feed.Feed;
import org.unionroll.feed.History;
import org.unionroll.feed.Import;
import org.unionroll.feed.ImportView;
import org.unionroll.feed.Imports;
import org.unionroll.feed.Mentions;
import org.unionroll.feed.RecordKind;
import org.unionroll.feed.Rewind;
import org.unionroll.feed.Undoing;
import org.unionroll.installation.HistoryExpired;
import org.unionroll.safeguard.RemovalLimit;
import org.unionroll.storage.Queries;
import org.unionroll.storage.Sql;
import org.unionroll.storage.Window;
import org.unionroll.tenant.Union;
import org.unionroll.tenant.Unions;

/** Reverses imports. An undo is itself an import, with a history, and can be undone in turn. */
@Stateless
public class Undos {
  private static final Duration POSSIBLE_FOR = Duration.ofDays(30);

  @PersistenceContext private EntityManager entities;
  @Inject @Any private Instance<Undoing.Restorer> restorers;
  @Inject private Imports imports;
  @Inject private Unions unions;
  @Inject private History history;
  @Inject private Mentions mentions;
  @Inject private RemovalLimit limit;
  @Inject private Feed feed;
  @Inject private AuditLog audit;
  @Inject private Queries queries;
  @Inject private Clock clock;

  /** A student's uid or a programme's number, and why the undo left it alone. */
  public record Skipped(long subject, Rewind.Skip reason) {}

  /** Gives the undo's own import. */
  public Import undo(Caller caller, long importId) {
    unions.lockRegister(caller.union());
    Import upload = imports.find(caller, importId);
    if (!mayUndo(caller, upload)) {
      throw new Refusal(
          Refusal.Kind.FORBIDDEN, "only its sender or an admin can undo import " + importId);
    }
    obstacleTo(upload)
        .ifPresent(
            reason -> {
              throw new Refusal(
                  Refusal.Kind.CONFLICT, "import " + importId + " cannot be undone: " + reason);
            });
    audit.record(caller, Deed.IMPORTS_UNDONE, "Import " + importId);
    return reverse(caller, upload.kind(), List.of(upload));
  }

  /**
   * For a person, who is stopped as a file would be.
   *
   * @param confirmed how many removals they have been shown and have agreed to
   * @throws DrasticUndo if it needs a confirmation, or a larger one
   */
  @Internal
  public Import undo(Caller caller, long importId, int confirmed) {
    return weighed(caller, undo(caller, importId), confirmed);
  }

  /** For a person, like {@link #undo(Caller, long, int)}. */
  @Internal
  public List<Import> undoSince(Caller caller, Instant time, int confirmed) {
    return undoSince(caller, time).stream().map(undo -> weighed(caller, undo, confirmed)).toList();
  }

  /** Gives one import for each kind of record that had any to undo. */
  public List<Import> undoSince(Caller caller, Instant time) {
    unions.lockRegister(caller.union());
    List<Import> changing = since(caller, time);
    if (changing.isEmpty()) {
      throw Refusal.invalid("no import has changed anything since then");
    }
    audit.record(caller, Deed.IMPORTS_UNDONE, changing.size() + " since " + time);
    Set<RecordKind> kinds = changing.stream().map(Import::kind).collect(Collectors.toSet());
    // One that only repeated another goes too, or it would stand as a later word on everyone.
    return reversibleSince(caller.union(), time).stream()
        .filter(upload -> kinds.contains(upload.kind()))
        .collect(Collectors.groupingBy(Import::kind, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(kind -> reverse(caller, kind.getKey(), kind.getValue()))
        .toList();
  }

  /** The imports that an undo from this time would reverse. Earlier undos are among them. */
  public List<Import> since(Caller caller, Instant time) {
    caller.require(Right.ADMIN);
    if (isTooOld(time)) {
      throw Refusal.invalid("an undo can go back 30 days at most");
    }
    return reversibleSince(caller.union(), time).stream()
        .filter(upload -> upload.changes() > 0)
        .toList();
  }

  /** A developer finds no import but its own. */
  @Internal
  public static boolean mayUndo(Caller caller, Import upload) {
    return caller.can(Right.ADMIN) || upload.wasSentBy(caller);
  }

  private List<Import> reversibleSince(Union union, Instant time) {
    return ImportView.all(union)
        .where("x.startedAt >= :time AND x.finishedAt IS NOT NULL", "time", time)
        .rows(entities, "x.id", Window.ALL)
        .stream()
        .filter(this::isReversible)
        .toList();
  }

  public Optional<String> obstacleTo(Import upload) {
    if (!isReversible(upload)) {
      return Optional.of(
          "only students and programmes can be put back, and not from a dry run or an erasure");
    }
    if (upload.undoneBy() != null) {
      return Optional.of(
          "it is undone. To try again for anyone who was skipped, first undo its undo, which is import "
              + upload.undoneBy());
    }
    if (upload.status() != Import.Status.DONE && upload.status() != Import.Status.FAILED) {
      return Optional.of("it is " + upload.status().key());
    }
    return isTooOld(requireNonNull(upload.finishedAt()))
        ? Optional.of("it is more than 30 days old")
        : Optional.empty();
  }

  public List<Skipped> skippedBy(Caller caller, long undoId, Window window) {
    return queries.select(
        Sql.of(
            "SELECT subject, reason FROM undo_skip WHERE import_id = ? AND union_id = ? ORDER BY subject LIMIT ? OFFSET ?",
            imports.find(caller, undoId).id(),
            caller.union().id(),
            window.size(),
            window.offset()),
        row -> new Skipped(row.getLong(1), Rewind.Skip.valueOf(row.getString(2))));
  }

  @Internal
  public void clearOld(@Observes HistoryExpired expired) {
    queries.update(Sql.of("DELETE FROM undo_skip WHERE import_id <= ?", expired.lastImportId()));
  }

  private Import reverse(Caller caller, RecordKind kind, List<Import> reversed) {
    Union union = caller.union();
    if (ImportView.all(union)
            .where("x.status = :running", "running", Import.Status.RUNNING)
            .count(entities)
        > 0) {
      throw new Refusal(Refusal.Kind.CONFLICT, "a file is running; undo when it has finished");
    }
    var undo = new Import(caller, kind, Channel.UNDO, List.of(), clock.instant());
    undo.start(clock.instant());
    imports.add(undo);
    Set<Long> ids = reversed.stream().map(Import::id).collect(Collectors.toSet());
    var undoing = new Undoing(union, undo, ids, history, mentions.besides(reversed));
    restorerOf(kind).orElseThrow().undo(undoing);
    queries.insert(
        "undo_skip (import_id, subject, union_id, reason)",
        undoing.skipped().entrySet(),
        skip -> List.of(undo.id(), skip.getKey(), union.id(), skip.getValue().name()));

    ImportView.all(union)
        .where("x.undoneBy IS NOT NULL")
        .rows(entities, "x.id", Window.ALL)
        .stream()
        .filter(earlier -> ids.contains(earlier.undoneBy()))
        .forEach(earlier -> earlier.setUndoneBy(null));
    reversed.forEach(upload -> upload.setUndoneBy(undo.id()));
    feed.end(union, undo, Import.Status.DONE);
    return undo;
  }

  private Import weighed(Caller caller, Import undo, int confirmed) {
    undo.weight().confirmUpTo(confirmed);
    if (limit.isExceededBy(caller.union(), undo, undo.removalsFeared())) {
      throw new DrasticUndo(undo.removalsFeared());
    }
    return undo;
  }

  private boolean isReversible(Import upload) {
    return restorerOf(upload.kind()).isPresent()
        && !upload.isDryRun()
        && upload.channel() != Channel.PAGE
        && upload.channel() != Channel.RETENTION;
  }

  private boolean isTooOld(Instant time) {
    return time.isBefore(clock.instant().minus(POSSIBLE_FOR));
  }

  private Optional<Undoing.Restorer> restorerOf(RecordKind kind) {
    return restorers.stream().filter(restorer -> restorer.kind() == kind).findFirst();
  }
}
