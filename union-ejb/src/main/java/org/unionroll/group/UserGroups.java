package org.unionroll.group;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Map;
import org.unionroll.Refusal;
import org.unionroll.access.Caller;
import org.unionroll.access.Right;
import org.unionroll.storage.Listing;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;
import org.unionroll.student.Student;
import org.unionroll.student.StudentListing;
import org.unionroll.student.StudentStatus;
import org.unionroll.tenant.Union;

/** Reads a union's user groups and their members. */
@Stateless
public class UserGroups {
  @PersistenceContext private EntityManager entities;
  @Inject private Clock clock;

  /** A group and how many members it has today. */
  public record Counted(UserGroup group, long members) {}

  public Page<Counted> list(Caller caller, Window window) {
    caller.require(Right.READ);
    Union union = caller.union();
    LocalDate today = union.today(clock);
    Map<String, Long> onProgramme = currentByProgramme(caller);
    return new Listing<>(UserGroup.class, union.id())
        .page(entities, "x.id", window)
        .map(
            group ->
                new Counted(
                    group,
                    group.programmeKey() == null
                        ? group.members(union, today).count(entities)
                        : onProgramme.getOrDefault(group.programmeKey(), 0L)));
  }

  /** The number of current students for each programme's match key. */
  public Map<String, Long> currentByProgramme(Caller caller) {
    caller.require(Right.READ);
    return StudentListing.withStatus(
            caller.union(), StudentStatus.CONFIRMED, caller.union().today(clock))
        .countBy(entities, "x.programmeKey");
  }

  public UserGroup find(Caller caller, long id) {
    caller.require(Right.READ);
    return new Listing<>(UserGroup.class, caller.union().id())
        .where("x.id = :id", "id", id)
        .first(entities)
        .orElseThrow(() -> Refusal.notFound("there is no user group " + id));
  }

  public Page<Student> members(Caller caller, long id, Window window) {
    return find(caller, id)
        .members(caller.union(), caller.union().today(clock))
        .page(entities, "x.uid", window);
  }
}
