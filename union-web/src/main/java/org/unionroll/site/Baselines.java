package org.unionroll.site;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseId;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unionroll.tenant.Turns;
import org.unionroll.tenant.Union;

/** Gives each form that edits its {@link Baseline}, and tells the page when one was stale. */
@Named
@RequestScoped
public class Baselines {
  /** The hidden box in tags/baseline.xhtml. */
  static final String PARAMETER = "baseline";

  @Inject private Turns turns;
  @Inject private Visit visit;
  @Inject private Feedback feedback;

  private final List<Baseline> onPage = new ArrayList<>();
  private @Nullable Stale stale;

  /**
   * Why a form was not saved.
   *
   * @param isStillOffered false if the change has taken away the button that was pressed
   */
  public record Stale(List<FormFields.Change> changes, boolean isStillOffered) {}

  /**
   * The baseline of a form that edits something stored.
   *
   * @param name tells it from the page's other baselines
   * @param loaded the fields of the very object from which this request filled the boxes
   * @param stored the same fields read afresh, which is done under the union's lock
   */
  public Baseline of(String name, Supplier<FormFields> loaded, Supplier<FormFields> stored) {
    return of(visit.union(), name, loaded, stored);
  }

  /** For the platform's pages, which are in no union. */
  public Baseline of(
      Union union, String name, Supplier<FormFields> loaded, Supplier<FormFields> stored) {
    var baseline = new Baseline(name, sent(), loaded, stored, work -> turns.take(union, work));
    onPage.add(baseline);
    return baseline;
  }

  /** For a form that edits, while it is making something new. */
  public Baseline ofNothing() {
    return of("new", FormFields::new, FormFields::new);
  }

  /** Whether this request draws every form that edits from the database, with a new baseline. */
  public boolean areAllRenewed() {
    return sent().isEmpty() && !faces().getPartialViewContext().isAjaxRequest();
  }

  /** Null unless a stale form was sent. */
  public @Nullable Stale stale() {
    // Faces also asks while it is still reading the form, before any action has run.
    if (stale == null && PhaseId.RENDER_RESPONSE.equals(faces().getCurrentPhaseId())) {
      boolean ignored = wasIgnored();
      if (ignored) {
        onPage.forEach(Baseline::compareIfSent);
      }
      List<FormFields.Change> changes =
          onPage.stream().flatMap(baseline -> baseline.changes().stream()).toList();
      stale = ignored || !changes.isEmpty() ? new Stale(changes, !ignored) : null;
    }
    return stale;
  }

  /** Faces says nothing of a button that is no longer rendered, as a post's is after the freeze. */
  private boolean wasIgnored() {
    return !sent().isEmpty()
        && !faces().getPartialViewContext().isAjaxRequest()
        && !faces().isValidationFailed()
        && !feedback.hasAttempted();
  }

  private static String sent() {
    return faces().isPostback()
        ? faces().getExternalContext().getRequestParameterMap().getOrDefault(PARAMETER, "")
        : "";
  }

  private static FacesContext faces() {
    return FacesContext.getCurrentInstance();
  }
}
