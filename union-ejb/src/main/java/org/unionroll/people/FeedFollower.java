package org.unionroll.people;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.unionroll.audit.AuditLog;
import org.unionroll.feed.Erasure;
import org.unionroll.mail.MailFolder;
import org.unionroll.people.AccountRows.Row;
import org.unionroll.student.Student;
import org.unionroll.student.StudentField;
import org.unionroll.student.StudentsChanged;
import org.unionroll.tenant.Union;
import org.unionroll.text.Text;

/** Keeps accounts in step with the feed, inside its transaction. */
@ApplicationScoped
class FeedFollower {
  @Inject private AccountRows accounts;
  @Inject private PasswordLinks links;
  @Inject private AuditLog audit;
  @Inject private MailFolder mail;

  void follow(@Observes StudentsChanged change) {
    Union union = change.union();
    if (!change.gaveUpAddress().isEmpty()) {
      // Whoever now reads that mailbox could reset the password, so no account there is spared.
      close(union, change.gaveUpAddress().keySet(), change.gaveUpAddress().values(), row -> false);
    }
    var addressByUid = new HashMap<Long, String>();
    var uidByAddress = new HashMap<String, Long>();
    for (Student student : change.students()) {
      String address = Text.keyOrNull(student.value(StudentField.INSTITUTION_EMAIL));
      if (address != null) {
        addressByUid.put(student.uid(), address);
        uidByAddress.put(address, student.uid());
      }
    }
    // The old address may go to someone else, so it must be proved afresh before it links again.
    accounts.unlinkAndUnverify(
        union,
        accounts.ofStudents(union, addressByUid.keySet()).stream()
            .filter(row -> !row.emailKey().equals(addressByUid.get(row.studentUid())))
            .toList());
    accounts.link(
        union,
        accounts.withAddresses(union, uidByAddress.keySet()).stream()
            .filter(row -> row.verified() && row.studentUid() == null)
            .collect(
                Collectors.toMap(
                    Row::id, row -> requireNonNull(uidByAddress.get(row.emailKey())))));
  }

  /**
   * A student's second or former address may be an officer's mailbox, which passes from holder to
   * holder. So an account with permissions closes only if it is linked to the student.
   */
  void erase(@Observes Erasure erasure) {
    close(erasure.union(), erasure.uids(), erasure.traces().emailKeys(), Row::hasPermissions);
  }

  /** Closes the students' own accounts, and the unlinked ones at these addresses. */
  private void close(
      Union union, Set<Long> uids, Collection<String> emailKeys, Predicate<Row> spared) {
    var closing = new ArrayList<>(accounts.ofStudents(union, uids));
    var addresses = new HashSet<>(emailKeys);
    for (Row row : accounts.withAddresses(union, emailKeys)) {
      if (row.studentUid() == null && !spared.test(row)) {
        closing.add(row);
      } else {
        addresses.remove(row.emailKey());
      }
    }
    closing.forEach(row -> addresses.add(row.emailKey()));
    accounts.delete(union, closing);
    links.withdraw(union, addresses);
    audit.forget(union, addresses);
    mail.forget(union, addresses);
  }
}
