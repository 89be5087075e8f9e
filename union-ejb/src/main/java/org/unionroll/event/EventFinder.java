package org.unionroll.event;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.unionroll.Refusal;
import org.unionroll.eligibility.RuleHolder;
import org.unionroll.storage.Listing;
import org.unionroll.storage.Sql;
import org.unionroll.storage.Window;
import org.unionroll.tenant.Union;

/** Finds a union's events and ticket types, for services that check rights. */
@ApplicationScoped
class EventFinder implements RuleHolder {
  @PersistenceContext private EntityManager entities;

  UnionEvent find(Union union, long id) {
    return new Listing<>(UnionEvent.class, union.id())
        .where("x.id = :id", "id", id)
        .first(entities)
        .orElseThrow(() -> Refusal.notFound("there is no event " + id));
  }

  TicketType findType(Union union, long id) {
    return new Listing<>(TicketType.class, union.id())
        .where("x.id = :id", "id", id)
        .first(entities)
        .orElseThrow(() -> Refusal.notFound("there is no ticket type " + id));
  }

  /** Oldest first. */
  List<TicketType> typesOf(Union union, UnionEvent event) {
    return new Listing<>(TicketType.class, union.id())
        .where("x.eventId = :event", "event", event.id())
        .rows(entities, "x.id", Window.ALL);
  }

  @Override
  public Sql rulesOf(Union union) {
    return Sql.of(
        "SELECT CONCAT('the ticket type ', t.name, ' of ', e.name), t.rule_json FROM union_event e JOIN ticket_type t ON t.event_id = e.id WHERE e.union_id = ?",
        union.id());
  }
}
