package org.unionroll.people;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.unionroll.access.AccountTable.Row;

/**
 * Which accounts close when their students go. It spares the last admin, and permissions that were
 * never known to be that student's: a feed can put a student at any address, and an officer's
 * mailbox passes from holder to holder.
 */
final class ClosureRule {
  private ClosureRule() {}

  /**
   * Gives those that close.
   *
   * @param owned accounts that are, or were, linked to the students or at their addresses
   * @param strays others that are to close
   * @param staff the union's accounts with permissions, read only if an admin would close
   */
  static Set<Row> closing(Set<Row> owned, Set<Row> strays, Supplier<List<Row>> staff) {
    var closing = new HashSet<>(strays);
    owned.stream()
        .filter(row -> !row.hasPermissions() || isKnownToBeTheirs(row))
        .forEach(closing::add);
    if (closing.stream().anyMatch(Row::isAdmin) && !leavesAnAdmin(staff.get(), closing)) {
      closing.removeIf(Row::isAdmin);
    }
    return closing;
  }

  private static boolean isKnownToBeTheirs(Row row) {
    return !row.provisional() && (row.studentUid() != null || row.formerUid() != null);
  }

  /** An invitation that nobody has taken up does not count. */
  private static boolean leavesAnAdmin(List<Row> staff, Set<Row> closing) {
    return staff.stream()
        .anyMatch(
            row ->
                row.isAdmin()
                    && (row.hasPassword() || row.usesSingleSignOn())
                    && !closing.contains(row));
  }
}
