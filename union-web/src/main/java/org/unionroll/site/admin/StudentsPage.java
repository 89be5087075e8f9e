package org.unionroll.site.admin;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.unionroll.site.PageState;
import org.unionroll.site.PagedRows;
import org.unionroll.site.Visit;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;
import org.unionroll.student.Student;
import org.unionroll.student.StudentDirectory;
import org.unionroll.student.StudentStatus;

/**
 * The Confirmed, Alumni and Deleted lists. A search is posted, to keep names out of access logs.
 */
@Named
@RequestScoped
public class StudentsPage {
  @Inject private StudentDirectory directory;
  @Inject private Visit visit;
  @Inject private PageState state;

  private final Map<StudentStatus, Long> counts = new EnumMap<>(StudentStatus.class);
  private PagedRows<Student> rows;

  @PostConstruct
  void load() {
    rows = new PagedRows<>(this::page);
  }

  public List<StudentStatus> statuses() {
    return StudentDirectory.LISTED;
  }

  public StudentStatus status() {
    String asked = state.asked("status");
    return asked.isEmpty() ? StudentStatus.CONFIRMED : StudentDirectory.listNamed(asked);
  }

  /** Changes list and keeps the search. */
  public void show(StudentStatus status) {
    state.ask("status", status.key());
  }

  /** How many on that list match the search. */
  public long count(StudentStatus status) {
    if (counts.isEmpty()) {
      counts.putAll(directory.counts(visit.caller(), state.getSearch()));
    }
    return requireNonNull(counts.get(status));
  }

  public PagedRows<Student> rows() {
    return rows;
  }

  private Page<Student> page(Window window) {
    return new Page<>(
        directory.rows(visit.caller(), status(), state.getSearch(), window), count(status()));
  }
}
