package org.unionroll.event;

import jakarta.json.JsonValue;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.unionroll.eligibility.Candidate;
import org.unionroll.eligibility.Criterion;
import org.unionroll.eligibility.Opening;
import org.unionroll.eligibility.RuleWriter;
import org.unionroll.eligibility.Rulebook;
import org.unionroll.eligibility.Verdict;
import org.unionroll.tenant.Union;
import org.unionroll.text.Typed;

/** One kind of ticket for an event, and who may have it. */
@Entity
@Table(name = "ticket_type")
public class TicketType {
  private static final Verdict NO_GUESTS =
      Verdict.no("we have no student record for you, and this ticket is not for guests");

  /** What can be set. */
  public record Terms(String name, JsonValue rule, boolean guestsAllowed) {}

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @Column(name = "union_id")
  private long unionId;

  @Column(name = "event_id")
  private long eventId;

  private String name = "";

  @Column(name = "rule_json")
  private String rule = "";

  @Column(name = "guests_allowed")
  private boolean guestsAllowed;

  protected TicketType() {}

  TicketType(Union union, UnionEvent event) {
    this.unionId = union.id();
    this.eventId = event.id();
  }

  public long id() {
    return id;
  }

  public long eventId() {
    return eventId;
  }

  public String name() {
    return name;
  }

  public String rule() {
    return rule;
  }

  public boolean isGuestsAllowed() {
    return guestsAllowed;
  }

  /**
   * A guest is someone with no record. A student is held to the rule even where guests may come.
   */
  Opening openingFor(@Nullable Candidate student, Rulebook book) {
    if (student == null) {
      return new Opening(id, name, guestsAllowed ? Verdict.YES : NO_GUESTS);
    }
    return new Opening(id, name, book.stored(rule).judge(student));
  }

  void set(Terms terms, Criterion checkedRule) {
    name = Typed.line("the name", terms.name);
    rule = RuleWriter.stored(checkedRule);
    guestsAllowed = terms.guestsAllowed;
  }
}
