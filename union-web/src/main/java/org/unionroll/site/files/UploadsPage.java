package org.unionroll.site.files;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unionroll.feed.Field;
import org.unionroll.feed.Import;
import org.unionroll.feed.ImportLog;
import org.unionroll.feed.ImportOptions;
import org.unionroll.feed.Intakes;
import org.unionroll.feed.RecordKind;
import org.unionroll.report.StaffFiles;
import org.unionroll.site.Feedback;
import org.unionroll.site.PageState;
import org.unionroll.site.PagedRows;
import org.unionroll.site.Visit;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;
import org.unionroll.upload.Received;

/** Takes a file and shows what was found in it, above the list of every import. */
@Named
@RequestScoped
public class UploadsPage {
  @Inject private StaffFiles files;
  @Inject private ImportLog log;
  @Inject private Intakes intakes;
  @Inject private Visit visit;
  @Inject private PageState state;
  @Inject private Feedback feedback;

  private PagedRows<Import> rows;
  private RecordKind kind = RecordKind.STUDENTS;
  private boolean snapshot;
  private @Nullable Part file;
  private @Nullable Received received;

  @PostConstruct
  void load() {
    rows = new PagedRows<>(this::page);
  }

  public List<RecordKind> kinds() {
    return List.of(RecordKind.values());
  }

  public List<Field> columnsOf(RecordKind described) {
    return intakes.shapeOf(described).fileFields();
  }

  public List<ImportLog.Filter> filters() {
    return List.of(ImportLog.Filter.values());
  }

  public ImportLog.Filter filter() {
    return filters().stream()
        .filter(filter -> filter.key().equals(state.asked("show")))
        .findFirst()
        .orElse(ImportLog.Filter.ALL);
  }

  public PagedRows<Import> rows() {
    return rows;
  }

  /** Only in the answer to the upload, so that no session holds a student's details. */
  public @Nullable Received received() {
    return received;
  }

  public void upload() throws IOException {
    try (InputStream content = requireNonNull(file).getInputStream()) {
      feedback.attempt(
          () -> {
            received =
                files.receive(
                    visit.caller(), kind, new ImportOptions(false, snapshot, false), content);
            state.ask("id", Long.toString(received.upload().id()));
          });
    }
  }

  private Page<Import> page(Window window) {
    return log.page(visit.caller(), filter(), window);
  }

  public boolean isSnapshot() {
    return snapshot;
  }

  public void setSnapshot(boolean snapshot) {
    this.snapshot = snapshot;
  }

  public RecordKind getKind() {
    return kind;
  }

  public void setKind(RecordKind kind) {
    this.kind = kind;
  }

  public @Nullable Part getFile() {
    return file;
  }

  public void setFile(@Nullable Part file) {
    this.file = file;
  }
}
