package org.unionroll.export;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.unionroll.access.Caller;
import org.unionroll.eligibility.Person;
import org.unionroll.group.Membership;
import org.unionroll.group.Memberships;
import org.unionroll.group.NextOfKin;
import org.unionroll.report.Download;
import org.unionroll.sheet.SheetFormat;

/** A group's memberships as a file. */
@ApplicationScoped
public class MemberExport {
  @Inject private Memberships memberships;

  public Download of(Caller caller, long clubId, boolean withNextOfKin, SheetFormat format) {
    var headings = new ArrayList<>(Person.HEADINGS);
    headings.addAll(List.of("membership_type", "status", "changed_at", "added_by"));
    if (withNextOfKin) {
      NextOfKin.FIELDS.forEach(field -> headings.add(field.key()));
    }
    List<List<String>> rows =
        memberships.export(caller, clubId, withNextOfKin).stream()
            .map(member -> cells(member, withNextOfKin))
            .toList();
    return Download.ofRows("members-" + clubId, format, headings, rows);
  }

  private static List<String> cells(Memberships.Exported member, boolean withNextOfKin) {
    Membership membership = member.membership();
    var cells = new ArrayList<>(membership.person().cells());
    cells.add(requireNonNullElse(membership.typeName(), ""));
    cells.add(membership.status().key());
    cells.add(membership.changedAt().truncatedTo(ChronoUnit.SECONDS).toString());
    cells.add(requireNonNullElse(membership.addedBy(), ""));
    if (withNextOfKin) {
      cells.addAll(member.kin().cells());
    }
    return cells;
  }
}
