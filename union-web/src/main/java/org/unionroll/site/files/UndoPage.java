package org.unionroll.site.files;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unionroll.Refusal;
import org.unionroll.feed.Import;
import org.unionroll.site.Feedback;
import org.unionroll.site.PageState;
import org.unionroll.site.Place;
import org.unionroll.site.Visit;
import org.unionroll.undo.Undos;

/** Shows which imports came after a time, and then undoes them all. */
@Named
@RequestScoped
public class UndoPage {
  @Inject private Undos undos;
  @Inject private Visit visit;
  @Inject private PageState state;
  @Inject private Feedback feedback;
  @Inject private RemovalsShown removals;

  private String since = "";
  private @Nullable List<Import> imports;

  public void look() {
    state.ask("show", "");
    feedback.attempt(
        () -> {
          imports = undos.since(visit.caller(), instantOf(since));
          state.ask("show", since);
        });
  }

  /** The time that was looked at, whatever has been typed since. */
  public Instant asked() {
    return instantOf(state.asked("show"));
  }

  public List<Import> imports() {
    if (imports == null) {
      imports = undos.since(visit.caller(), asked());
    }
    return imports;
  }

  public void undo() {
    removals.attemptUndo(
        confirmed -> {
          List<Import> made = undos.undoSince(visit.caller(), asked(), confirmed);
          feedback.announce(
              "The imports have been undone. This is the record of the undo.",
              Place.IMPORT.withId(made.get(made.size() - 1).id()));
        });
  }

  private Instant instantOf(String text) {
    try {
      return LocalDateTime.parse(text).atZone(visit.union().timeZone()).toInstant();
    } catch (DateTimeException e) {
      throw Refusal.invalid("give a date and a time");
    }
  }

  public String getSince() {
    return since;
  }

  public void setSince(String since) {
    this.since = since;
  }
}
