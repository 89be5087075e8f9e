package org.unionroll.undo;

import jakarta.ejb.ApplicationException;
import org.unionroll.Internal;

/** An undo that was not made, because it removes more students than anyone has confirmed. */
@Internal
@ApplicationException(rollback = true)
public final class DrasticUndo extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int removals;

  DrasticUndo(int removals) {
    super("The undo would remove " + removals + " current students", null, false, false);
    this.removals = removals;
  }

  public int removals() {
    return removals;
  }
}
