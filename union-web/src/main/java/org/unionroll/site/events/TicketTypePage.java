package org.unionroll.site.events;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.unionroll.eligibility.Criteria;
import org.unionroll.event.Events;
import org.unionroll.event.TicketType;
import org.unionroll.event.UnionEvent;
import org.unionroll.site.Baseline;
import org.unionroll.site.Baselines;
import org.unionroll.site.Feedback;
import org.unionroll.site.FormFields;
import org.unionroll.site.PageState;
import org.unionroll.site.Place;
import org.unionroll.site.Visit;
import org.unionroll.site.rules.RuleForm;
import org.unionroll.site.rules.RuleWords;

/** The form for a ticket type, new or not. */
@Named
@RequestScoped
public class TicketTypePage {
  @Inject private Events events;
  @Inject private RuleForm ruleForm;
  @Inject private Visit visit;
  @Inject private PageState state;
  @Inject private Feedback feedback;
  @Inject private Baselines baselines;
  @Inject private RuleWords ruleWords;

  private UnionEvent event;
  private String name = "";
  private boolean guestsAllowed;
  private Baseline baseline;

  @PostConstruct
  void load() {
    TicketType type = state.idIfAny() == null ? null : events.findType(visit.caller(), state.id());
    event = events.find(visit.caller(), type == null ? state.parentId() : type.eventId()).event();
    if (type == null) {
      ruleForm.startWith(() -> Criteria.CURRENT_STUDENT);
      baseline = baselines.ofNothing();
    } else {
      ruleForm.startWithStored(type.rule());
      name = type.name();
      guestsAllowed = type.isGuestsAllowed();
      baseline =
          baselines.of(
              "type",
              () -> fieldsOf(type),
              () -> fieldsOf(events.findType(visit.caller(), type.id())));
    }
  }

  public Baseline baseline() {
    return baseline;
  }

  public UnionEvent event() {
    return event;
  }

  public void save() {
    feedback.save(
        baseline,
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

  private FormFields fieldsOf(TicketType stored) {
    return ruleWords.addTo(
        new FormFields()
            .text("Name", stored.name())
            .tick("Guests can have it", stored.isGuestsAllowed()),
        "Which students can have it",
        stored.rule());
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
