package org.unionroll.site.files;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.function.IntConsumer;
import org.unionroll.site.Feedback;
import org.unionroll.undo.DrasticUndo;

/** The number of removals beside a button, which is all that pressing it agrees to. */
@Named
@RequestScoped
public class RemovalsShown {
  @Inject private Feedback feedback;

  private int toConfirm;

  /** Zero for a button that showed none. */
  int shown() {
    String number =
        FacesContext.getCurrentInstance()
            .getExternalContext()
            .getRequestParameterMap()
            .getOrDefault("removals", "");
    return number.matches("\\d{1,9}") ? Integer.parseInt(number) : 0;
  }

  void attemptUndo(IntConsumer undo) {
    try {
      feedback.attempt(() -> undo.accept(shown()));
    } catch (DrasticUndo stopped) {
      toConfirm = stopped.removals();
    }
  }

  /** Above zero when an undo has just been stopped. */
  public int toConfirm() {
    return toConfirm;
  }
}
