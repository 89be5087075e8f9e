package org.unionroll.election;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.unionroll.access.Caller;
import org.unionroll.dashboard.Dashboard;
import org.unionroll.dashboard.Overview;
import org.unionroll.eligibility.Phrases;
import org.unionroll.eligibility.Rulebooks;
import org.unionroll.feed.RecordKind;
import org.unionroll.storage.Queries;
import org.unionroll.storage.Sql;
import org.unionroll.tenant.Union;
import org.unionroll.text.Dates;

/** Finds what could cost students their vote if a roll were frozen now. */
@ApplicationScoped
class FreezeWarnings {
  /** A row no longer stands if the feed has changed its student since. */
  private static final String STANDING_REJECTIONS =
      """
      (SELECT DISTINCT COALESCE(r.id_key, r.email_key, CONCAT(r.import_id, ':', r.line)) AS subject
      FROM feed_import i JOIN rejected_row r ON r.import_id = i.id
      WHERE i.union_id = ? AND i.kind = 'STUDENTS' AND i.rows_rejected > 0 AND i.dry_run = FALSE
      AND NOT EXISTS (SELECT 1 FROM student s WHERE s.id_key = r.id_key AND s.union_id = r.union_id AND s.updated_at > r.rejected_at)
      AND NOT EXISTS (SELECT 1 FROM student s WHERE r.id_key IS NULL AND s.email_key = r.email_key AND s.union_id = r.union_id AND s.updated_at > r.rejected_at)
      ) standing""";

  @Inject private Dashboard dashboard;
  @Inject private Rulebooks rulebooks;
  @Inject private Queries queries;

  List<String> of(Caller caller, Election election, List<Post> posts) {
    Union union = caller.union();
    Overview feed = dashboard.of(caller);
    var warnings = new ArrayList<String>();
    if (feed.isRegisterEmpty()) {
      warnings.add("The university has not sent any students.");
    }
    Instant quietSince = feed.quietSince();
    if (quietSince != null) {
      warnings.add(
          "The feed is stale: no student record has been accepted since "
              + Dates.dayFirst(LocalDate.ofInstant(quietSince, union.timeZone()))
              + ".");
    }
    if (feed.waiting().stream().anyMatch(file -> file.kind() != RecordKind.GROUP_JOINS)) {
      warnings.add("A file of students or programmes has not been processed yet.");
    } else if (!feed.waiting().isEmpty()) {
      warnings.add("A file of group joins has not been processed yet.");
    }
    long rejected = queries.count(Sql.of(STANDING_REJECTIONS, union.id()));
    if (rejected > 0) {
      warnings.add(
          "Rows stand rejected for %s, who may be missing from the register or out of date."
              .formatted(Phrases.counted(rejected, "student")));
    }
    long withNoRep =
        posts.stream().anyMatch(Post::isCourseRep)
            ? queries.count(
                Electorate.ofCourseReps(rulebooks.of(union), election.id()).unrepresented())
            : 0;
    if (withNoRep > 0) {
      warnings.add(
          "There is no course rep's post for %s. Their programme or year is blank, or arrived after the posts were made."
              .formatted(Phrases.counted(withNoRep, "current student")));
    }
    return warnings;
  }
}
