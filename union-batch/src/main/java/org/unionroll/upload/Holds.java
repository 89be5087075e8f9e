package org.unionroll.upload;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import org.unionroll.feed.Import;
import org.unionroll.feed.ImportSettled;
import org.unionroll.feed.RecordKind;
import org.unionroll.safeguard.RemovalLimit;
import org.unionroll.student.FileRemovals;
import org.unionroll.tenant.Union;

/** Stops a file that would remove too many students, before any of its rows is applied. */
@ApplicationScoped
public class Holds {
  @Inject private FileRemovals removals;
  @Inject private RemovalLimit limit;
  @Inject private FileJobs jobs;
  @Inject private Event<ImportSettled> announcements;

  /** Says whether it has held the file. A dry run is only told that it would be. */
  public boolean holdIfDrastic(Union union, Import file) {
    if (file.kind() != RecordKind.STUDENTS) {
      return false;
    }
    file.weight().setRemovals(removals.expectedOf(union, file));
    if (file.weight().mayBeCutOff()) {
      file.note(
          "The file may have been cut off, because its last line alone has no line end. Students after the cut would be removed");
    }
    if (!limit.isExceededBy(union, file, 0)) {
      return false;
    }
    if (file.isDryRun()) {
      file.note("A real run would be held, because it removes so many students");
      return false;
    }
    file.hold(file.removalsFeared());
    jobs.remove(union, file.id());
    announcements.fire(new ImportSettled(union, file));
    return true;
  }
}
