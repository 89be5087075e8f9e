package org.unionroll.site.account;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;
import org.unionroll.people.StudentAccounts;
import org.unionroll.site.Visit;
import org.unionroll.student.Student;

/** What the union holds about the person who is signed in. */
@Named
@RequestScoped
public class MePage {
  @Inject private StudentAccounts studentAccounts;
  @Inject private Visit visit;

  private @Nullable Student student;

  @PostConstruct
  void load() {
    student = studentAccounts.recordOf(visit.caller()).orElse(null);
  }

  public @Nullable Student student() {
    return student;
  }
}
