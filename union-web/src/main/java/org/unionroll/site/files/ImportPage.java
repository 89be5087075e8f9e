package org.unionroll.site.files;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unionroll.feed.Channel;
import org.unionroll.feed.Field;
import org.unionroll.feed.Import;
import org.unionroll.feed.ImportLog;
import org.unionroll.feed.Imports;
import org.unionroll.feed.Intakes;
import org.unionroll.feed.RecordError;
import org.unionroll.report.StaffFiles;
import org.unionroll.site.Feedback;
import org.unionroll.site.PageState;
import org.unionroll.site.PagedRows;
import org.unionroll.site.Place;
import org.unionroll.site.Visit;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;
import org.unionroll.undo.Undos;
import org.unionroll.upload.FileUploads;

/** One import: how far it has got, its totals and why rows were rejected. */
@Named
@RequestScoped
public class ImportPage {
  /** A message can quote a row's value, so there may be as many causes as rows. */
  private static final int CAUSES_SHOWN = 50;

  @Inject private Imports imports;
  @Inject private ImportLog log;
  @Inject private StaffFiles files;
  @Inject private FileUploads uploads;
  @Inject private Undos undos;
  @Inject private Intakes intakes;
  @Inject private Visit visit;
  @Inject private PageState state;
  @Inject private Feedback feedback;
  @Inject private RemovalsShown removals;

  private final PagedRows<Undos.Skipped> skipped = new PagedRows<>(this::skippedPage);
  private Import upload;
  private boolean underWay;
  private @Nullable List<ImportLog.Cause> causes;

  @PostConstruct
  void load() {
    upload = imports.find(visit.caller(), state.id());
    // Read again afterwards: a file that finishes between the two looks has left the queue.
    boolean hurried =
        upload.status() == Import.Status.WAITING && files.isHurried(visit.caller(), upload);
    if (upload.status() == Import.Status.WAITING) {
      upload = imports.find(visit.caller(), upload.id());
    }
    underWay =
        upload.status() == Import.Status.RUNNING
            || (hurried && upload.status() == Import.Status.WAITING);
  }

  public Import upload() {
    return upload;
  }

  public String sender() {
    return log.senderOf(visit.caller(), upload)
        .orElse(
            upload.channel() == Channel.RETENTION
                ? "the nightly run"
                : "someone who has since left");
  }

  public boolean isHeld() {
    return upload.status() == Import.Status.HELD;
  }

  public boolean isUndoable() {
    return upload.success() + upload.missing() > 0
        && Undos.mayUndo(visit.caller(), upload)
        && undos.obstacleTo(upload).isEmpty();
  }

  public PagedRows<Undos.Skipped> skipped() {
    return skipped;
  }

  public boolean isWaiting() {
    return upload.status() == Import.Status.WAITING && !underWay;
  }

  public boolean isUnderWay() {
    return underWay;
  }

  public Instant dueAt() {
    return uploads.dueAt(visit.union(), upload);
  }

  public int percentDone() {
    return (int) (100L * (upload.success() + upload.failure()) / Math.max(1, upload.total()));
  }

  public boolean mayReadRows() {
    return ImportLog.mayReadRows(visit.caller(), upload);
  }

  public List<ImportLog.Cause> causes() {
    List<ImportLog.Cause> all = allCauses();
    return all.subList(0, Math.min(all.size(), CAUSES_SHOWN));
  }

  public int causesNotShown() {
    return allCauses().size() - causes().size();
  }

  /** What the column behind an error should hold, if its code points to just one. */
  public String adviceOn(RecordError error) {
    List<Field> fields =
        intakes.shapeOf(upload.kind()).fields().stream()
            .filter(field -> field.code().equals(error.code()))
            .toList();
    return fields.size() == 1
        ? "Column " + fields.get(0).name() + ": " + fields.get(0).description() + "."
        : "";
  }

  public void run() {
    if (feedback.attempt(() -> files.runNow(visit.caller(), upload.id()))) {
      feedback.goTo(Place.IMPORT.withId(upload.id()));
    }
  }

  public void confirm() {
    if (feedback.attempt(() -> uploads.confirm(visit.caller(), upload.id(), removals.shown()))) {
      feedback.goTo(Place.IMPORT.withId(upload.id()));
    }
  }

  public void preview() {
    feedback.attempt(
        () ->
            feedback.goTo(Place.IMPORT.withId(uploads.preview(visit.caller(), upload.id()).id())));
  }

  public void undo() {
    removals.attemptUndo(
        confirmed ->
            feedback.announce(
                "Import " + upload.id() + " has been undone. This is the record of the undo.",
                Place.IMPORT.withId(undos.undo(visit.caller(), upload.id(), confirmed).id())));
  }

  public void cancel() {
    feedback.attempt(
        () -> files.cancel(visit.caller(), upload.id()),
        "The file has been cancelled, and its rows thrown away.",
        Place.IMPORT.withId(upload.id()));
  }

  private Page<Undos.Skipped> skippedPage(Window window) {
    return new Page<>(undos.skippedBy(visit.caller(), upload.id(), window), upload.unchanged());
  }

  private List<ImportLog.Cause> allCauses() {
    if (causes == null) {
      boolean shown = mayReadRows() && upload.failure() > 0 && !underWay;
      causes = shown ? log.causesOf(visit.caller(), upload.id()) : List.of();
    }
    return causes;
  }
}
