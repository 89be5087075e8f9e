package org.unionroll.event;

import jakarta.json.JsonValue;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.unionroll.eligibility.Candidate;
import org.unionroll.eligibility.Criterion;
import org.unionroll.eligibility.NamedRule;
import org.unionroll.eligibility.Opening;
import org.unionroll.eligibility.Rulebook;
import org.unionroll.eligibility.Verdict;
import org.unionroll.tenant.Union;

/** One kind of ticket for an event, and who may have it. */
@Entity
@Table(name = "ticket_type")
public class TicketType extends NamedRule {
  private static final Verdict NO_GUESTS =
      Verdict.no("we have no student record for you, and this ticket is not for guests");

  /** What can be set. */
  public record Terms(String name, JsonValue rule, boolean guestsAllowed) {}

  @Column(name = "event_id")
  private long eventId;

  @Column(name = "guests_allowed")
  private boolean guestsAllowed;

  protected TicketType() {}

  TicketType(Union union, UnionEvent event) {
    super(union);
    this.eventId = event.id();
  }

  public long eventId() {
    return eventId;
  }

  public boolean isGuestsAllowed() {
    return guestsAllowed;
  }

  /**
   * A guest is someone with no record. A student is held to the rule even where guests may come.
   */
  Opening openingFor(@Nullable Candidate student, Rulebook book) {
    if (student == null) {
      return new Opening(id(), name(), guestsAllowed ? Verdict.YES : NO_GUESTS);
    }
    return new Opening(id(), name(), book.stored(rule()).judge(student));
  }

  void set(Terms terms, Criterion checkedRule) {
    define(terms.name, checkedRule);
    guestsAllowed = terms.guestsAllowed;
  }
}
