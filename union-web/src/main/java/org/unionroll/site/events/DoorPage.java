package org.unionroll.site.events;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.unionroll.event.Door;
import org.unionroll.event.Events;
import org.unionroll.event.UnionEvent;
import org.unionroll.site.Feedback;
import org.unionroll.site.PageState;
import org.unionroll.site.Visit;
import org.unionroll.text.Typed;

/** The door check. The box empties after each answer, ready for the next scan. */
@Named
@RequestScoped
public class DoorPage {
  @Inject private Events events;
  @Inject private Door door;
  @Inject private Visit visit;
  @Inject private PageState state;
  @Inject private Feedback feedback;

  private UnionEvent event;
  private List<Door.Admission> found = List.of();
  private String typed = "";

  @PostConstruct
  void load() {
    event = events.find(visit.caller(), state.id()).event();
  }

  public UnionEvent event() {
    return event;
  }

  public List<Door.Admission> found() {
    return found;
  }

  public void check() {
    feedback.attempt(
        () ->
            found =
                door.scan(
                    visit.caller(),
                    event.id(),
                    Typed.line("the student id or library card", typed)));
    typed = "";
  }

  public String getTyped() {
    return typed;
  }

  public void setTyped(String typed) {
    this.typed = typed;
  }
}
