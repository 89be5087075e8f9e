package org.unionroll.student;

import java.util.List;
import java.util.Map;
import org.unionroll.tenant.Union;

/**
 * Fired in the transaction that creates or changes students.
 *
 * @param students as they now stand
 * @param programmeIds each programme id that one of them has newly taken, by its match key
 * @param gaveUpAddress for each uid whose address went to a new student, that address's match key
 */
public record StudentsChanged(
    Union union,
    List<Student> students,
    Map<String, String> programmeIds,
    Map<Long, String> gaveUpAddress) {}
