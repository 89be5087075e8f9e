package org.unionroll.site.events;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.unionroll.eligibility.Criteria;
import org.unionroll.event.Events;
import org.unionroll.event.TicketType;
import org.unionroll.event.UnionEvent;
import org.unionroll.site.Feedback;
import org.unionroll.site.PageState;
import org.unionroll.site.Place;
import org.unionroll.site.Visit;
import org.unionroll.site.rules.RuleForm;

/** The form for a ticket type, new or not. */
@Named
@RequestScoped
public class TicketTypePage {
  @Inject private Events events;
  @Inject private RuleForm ruleForm;
  @Inject private Visit visit;
  @Inject private PageState state;
  @Inject private Feedback feedback;

  private UnionEvent event;
  private String name = "";
  private boolean guestsAllowed;

  @PostConstruct
  void load() {
    TicketType type = state.idIfAny() == null ? null : events.findType(visit.caller(), state.id());
    event = events.find(visit.caller(), type == null ? state.parentId() : type.eventId()).event();
    if (type == null) {
      ruleForm.startWith(() -> Criteria.CURRENT_STUDENT);
    } else {
      ruleForm.startWithStored(type.rule());
      name = type.name();
      guestsAllowed = type.isGuestsAllowed();
    }
  }

  public UnionEvent event() {
    return event;
  }

  public void save() {
    feedback.attempt(
        () ->
            events.saveType(
                visit.caller(),
                event.id(),
                state.idIfAny(),
                new TicketType.Terms(name, ruleForm.rule(), guestsAllowed)),
        "The ticket type is saved.",
        Place.EVENT.withId(event.id()));
  }

  public void delete() {
    feedback.attempt(
        () -> events.deleteType(visit.caller(), state.id()),
        "The ticket type has been deleted.",
        Place.EVENT.withId(event.id()));
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public boolean isGuestsAllowed() {
    return guestsAllowed;
  }

  public void setGuestsAllowed(boolean guestsAllowed) {
    this.guestsAllowed = guestsAllowed;
  }
}
