package org.unionroll.site.events;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.unionroll.event.Events;
import org.unionroll.site.Baseline;
import org.unionroll.site.Baselines;
import org.unionroll.site.Feedback;
import org.unionroll.site.PageState;
import org.unionroll.site.Place;
import org.unionroll.site.Visit;

/** One event: its ticket types and its settings. */
@Named
@RequestScoped
public class EventPage {
  @Inject private Events events;
  @Inject private Visit visit;
  @Inject private PageState state;
  @Inject private Feedback feedback;
  @Inject private Baselines baselines;

  private Events.Outline outline;
  private EventForm form;
  private Baseline baseline;

  @PostConstruct
  void load() {
    outline = events.find(visit.caller(), state.id());
    form = new EventForm(outline.event().terms());
    baseline =
        baselines.of(
            "event",
            () -> EventForm.fieldsOf(outline.event().terms()),
            () -> EventForm.fieldsOf(events.find(visit.caller(), state.id()).event().terms()));
  }

  public Baseline baseline() {
    return baseline;
  }

  public Events.Outline outline() {
    return outline;
  }

  public EventForm form() {
    return form;
  }

  public void save() {
    feedback.save(
        baseline,
        () -> events.change(visit.caller(), state.id(), form.terms()),
        "The event is saved.",
        Place.EVENT.withId(state.id()));
  }

  public void delete() {
    feedback.attempt(
        () -> events.delete(visit.caller(), state.id()),
        "The event has been deleted.",
        Place.EVENTS.path());
  }
}
