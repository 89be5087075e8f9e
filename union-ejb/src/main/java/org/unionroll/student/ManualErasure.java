package org.unionroll.student;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.unionroll.Refusal;
import org.unionroll.access.Caller;
import org.unionroll.access.Right;
import org.unionroll.audit.AuditLog;
import org.unionroll.audit.Deed;
import org.unionroll.feed.Channel;
import org.unionroll.feed.Feed;
import org.unionroll.feed.Outcome;
import org.unionroll.feed.RecordError;
import org.unionroll.feed.RecordKind;
import org.unionroll.tenant.Unions;
import org.unionroll.text.Text;

/** An admin's erasure of one student. It goes through the feed, like any Permanent_delete. */
@Stateless
public class ManualErasure {
  @PersistenceContext private EntityManager entities;
  @Inject private Students students;
  @Inject private Unions unions;
  @Inject private Feed feed;
  @Inject private AuditLog audit;

  /**
   * Erases the student for good.
   *
   * @param typedId the student's id, typed out to show that the right person is meant
   */
  public void erase(Caller caller, long uid, String typedId) {
    caller.require(Right.ADMIN);
    // Before reading the id, which the feed could otherwise hand to someone else meanwhile.
    unions.lockRegister(caller.union());
    Student student = students.find(caller, uid);
    if (!Text.key(Text.clean(typedId)).equals(student.idKey)) {
      throw Refusal.invalid("that is not this student's id, so nothing has been erased");
    }
    // Written first, so that admins who erase themselves are blanked out of it too.
    audit.record(caller, Deed.STUDENT_ERASED, "Student number " + uid);
    entities.flush();
    Outcome outcome =
        feed.send(
                caller, RecordKind.STUDENTS, Channel.PAGE, List.of(StudentShape.erasureOf(student)))
            .outcomes()
            .get(0);
    if (!outcome.succeeded()) {
      throw new Refusal(
          Refusal.Kind.CONFLICT, outcome.errors().stream().map(RecordError::message).toList());
    }
  }
}
