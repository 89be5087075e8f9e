package org.unionroll.people;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.unionroll.audit.AuditLog;
import org.unionroll.feed.Erasure;
import org.unionroll.feed.Traces;
import org.unionroll.mail.MailFolder;
import org.unionroll.people.AccountRows.Row;
import org.unionroll.sso.SsoAttribute;
import org.unionroll.student.Student;
import org.unionroll.student.StudentField;
import org.unionroll.student.StudentsChanged;
import org.unionroll.tenant.Union;
import org.unionroll.text.Text;

/** Keeps accounts in step with the feed, inside its transaction. */
@ApplicationScoped
class FeedFollower {
  @Inject private AccountRows accounts;
  @Inject private SsoClaims claims;
  @Inject private SsoMatching matching;
  @Inject private PasswordLinks links;
  @Inject private AuditLog audit;
  @Inject private MailFolder mail;

  void follow(@Observes StudentsChanged change) {
    Union union = change.union();
    if (!change.gaveUpAddress().isEmpty()) {
      // Whoever now reads that mailbox could reset the password, so no account there is spared.
      close(
          union,
          change.gaveUpAddress().keySet(),
          new Traces(Set.of(), Set.copyOf(change.gaveUpAddress().values())),
          row -> false);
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
    addressByUid.keySet().removeAll(change.created());
    // The old address may go to someone else, so it must be proved afresh before it links again.
    List<Row> outdated =
        accounts.ofStudents(union, addressByUid.keySet()).stream()
            .filter(
                row ->
                    !row.usesSingleSignOn()
                        && !row.emailKey().equals(addressByUid.get(row.studentUid())))
            .toList();
    accounts.unlinkAndUnverify(union, outdated);

    var wanted = new LinkedHashMap<>(matching.awaiting(union, change.students()));
    for (Row row : accounts.withAddresses(union, uidByAddress.keySet())) {
      if (row.verified() && row.studentUid() == null) {
        wanted.put(row.id(), requireNonNull(uidByAddress.get(row.emailKey())));
      }
    }
    linkFirstComers(union, wanted);
  }

  /** A student has one account at most. */
  private void linkFirstComers(Union union, Map<Long, Long> uidByAccount) {
    var taken = new HashSet<Long>();
    accounts.ofStudents(union, uidByAccount.values()).forEach(row -> taken.add(row.studentUid()));
    uidByAccount.values().removeIf(uid -> !taken.add(uid));
    accounts.link(union, uidByAccount);
  }

  /**
   * A student's second or former address may be an officer's mailbox, which passes from holder to
   * holder. So an account with permissions closes only if it is linked to the student.
   */
  void erase(@Observes Erasure erasure) {
    close(erasure.union(), erasure.uids(), erasure.traces(), Row::hasPermissions);
  }

  /** Closes the students' own accounts, and the unlinked ones that bear these traces. */
  private void close(Union union, Set<Long> uids, Traces traces, Predicate<Row> spared) {
    var closing = new HashSet<>(accounts.ofStudents(union, uids));
    closing.addAll(claimants(union, Set.of(SsoAttribute.STUDENT_ID), traces.idKeys()));
    claimants(union, Set.of(SsoAttribute.EPPN, SsoAttribute.MAIL), traces.emailKeys()).stream()
        .filter(spared.negate())
        .forEach(closing::add);
    var addresses = new HashSet<>(traces.emailKeys());
    closing.forEach(row -> addresses.add(row.emailKey()));
    for (Row row : accounts.withAddresses(union, addresses)) {
      if (traces.emailKeys().contains(row.emailKey())
          && row.studentUid() == null
          && !spared.test(row)) {
        closing.add(row);
      } else if (!closing.contains(row)) {
        addresses.remove(row.emailKey());
      }
    }
    accounts.delete(union, List.copyOf(closing));
    links.withdraw(union, addresses);
    audit.forget(union, addresses);
    mail.forget(union, addresses);
  }

  private List<Row> claimants(Union union, Set<SsoAttribute> attributes, Set<String> keys) {
    return accounts.unlinked(union, claims.holders(union, attributes, keys));
  }
}
