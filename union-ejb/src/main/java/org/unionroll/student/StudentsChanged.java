package org.unionroll.student;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unionroll.Internal;
import org.unionroll.tenant.Union;

/**
 * Fired in the transaction that creates or changes students.
 *
 * @param students as they now stand
 * @param programmeIds each programme id that one of them has newly taken, by its match key
 * @param gaveUpAddress for each uid whose address went to a new student, that address's match key
 * @param created the uids of those who are new, and so can have nothing attached to them yet
 */
public record StudentsChanged(
    Union union,
    List<Student> students,
    Map<String, String> programmeIds,
    Map<Long, String> gaveUpAddress,
    Set<Long> created,
    @Internal AddressChanges addresses) {
  /** When no address has changed. */
  public StudentsChanged(
      Union union,
      List<Student> students,
      Map<String, String> programmeIds,
      Map<Long, String> gaveUpAddress,
      Set<Long> created) {
    this(union, students, programmeIds, gaveUpAddress, created, new AddressChanges());
  }

  /** When it is not known who is new. */
  public StudentsChanged(
      Union union,
      List<Student> students,
      Map<String, String> programmeIds,
      Map<Long, String> gaveUpAddress) {
    this(union, students, programmeIds, gaveUpAddress, Set.of());
  }
}
