package org.unionroll.night;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Map;
import org.unionroll.feed.Feed;
import org.unionroll.feed.Import;
import org.unionroll.feed.RawRecord;
import org.unionroll.feed.RejectedRows;
import org.unionroll.feed.Traces;
import org.unionroll.student.CurrentStudents;
import org.unionroll.tenant.Union;

/** Deletes the current students whom a finished snapshot did not mention. */
@ApplicationScoped
class Snapshots {
  @Inject private CurrentStudents students;
  @Inject private RejectedRows rejectedRows;
  @Inject private Feed feed;

  /**
   * Someone whose row was rejected is present, as is anyone whom REST or SOAP changed meanwhile.
   */
  void deleteMissing(Union union, Import snapshot) {
    Traces rejected = rejectedRows.tracesOf(snapshot);
    Instant started = requireNonNull(snapshot.startedAt());
    students.inBatches(
        union,
        batch ->
            feed.deleteMissing(
                union,
                snapshot,
                batch.stream()
                    .filter(
                        student ->
                            student.lastFileId() != snapshot.id()
                                && !rejected.include(student.keys())
                                && !student.updatedAt().isAfter(started))
                    .map(
                        student ->
                            RawRecord.ofTexts(
                                0, Map.of("id", student.id(), "record_type", "Temp_delete")))
                    .toList()));
  }
}
