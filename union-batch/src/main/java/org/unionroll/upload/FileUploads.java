package org.unionroll.upload;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Instant;
import org.unionroll.Refusal;
import org.unionroll.access.Caller;
import org.unionroll.feed.Import;
import org.unionroll.feed.Imports;
import org.unionroll.feed.Intakes;
import org.unionroll.feed.ReadingContext;
import org.unionroll.feed.RecordKind;
import org.unionroll.tenant.Union;
import org.unionroll.tenant.Unions;

/** Takes files, and lets their senders run or cancel them while they wait. */
@Stateless
public class FileUploads {
  @Inject private Intakes intakes;
  @Inject private Imports imports;
  @Inject private Unions unions;
  @Inject private FileStore store;
  @Inject private WaitingRows rows;
  @Inject private FileJobs jobs;
  @Inject private Event<RunRequested> requests;
  @Inject private Clock clock;

  /** Keeps all of the file or none of it. No transaction is open while it arrives. */
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public Received receive(Caller caller, RecordKind kind, InputStream content) {
    caller.require(kind.right());
    try (Spool spool = Spool.create()) {
      spool.fill(content);
      var context = ReadingContext.of(caller.union(), clock);
      Table table = Table.open(spool.file(), kind, intakes::shapeOf, context);
      Inspection inspection = Inspection.of(table, intakes.shapeOf(kind), context);
      Import upload = store.keep(caller, kind, table, inspection);
      return new Received(
          upload,
          table.sheet().description(),
          table.headerLine(),
          table.header().headings(),
          inspection.firstRows());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The run starts once this has committed, after any file of the union that is running. */
  public Import runNow(Caller caller, long importId) {
    Import upload = imports.find(caller, importId);
    if (upload.status() != Import.Status.RUNNING) {
      requireWaiting(upload);
      jobs.runNow(caller.union(), importId);
      requests.fire(new RunRequested());
    }
    return upload;
  }

  public Import cancel(Caller caller, long importId) {
    unions.lockRegister(caller.union());
    Import upload = imports.find(caller, importId);
    requireWaiting(upload);
    rows.removeAll(caller.union(), importId);
    jobs.remove(caller.union(), importId);
    upload.end(Import.Status.CANCELLED, clock.instant());
    return upload;
  }

  /** When a waiting file will run if nobody asks for it sooner. */
  public Instant dueAt(Union union, Import upload) {
    return NightSchedule.of(union).firstRunAfter(upload.receivedAt());
  }

  private static void requireWaiting(Import upload) {
    if (upload.status() != Import.Status.WAITING) {
      throw new Refusal(
          Refusal.Kind.CONFLICT,
          "import %d is %s, not waiting".formatted(upload.id(), upload.status().key()));
    }
  }
}
