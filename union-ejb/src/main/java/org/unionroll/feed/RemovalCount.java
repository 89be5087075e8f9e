package org.unionroll.feed;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.unionroll.Internal;

/** How many current students an import removes, and how many its sender has agreed to. */
@Internal
@Embeddable
public class RemovalCount {
  /** What a file's last line suggests. The names are stored. */
  @Internal
  public enum Ending {
    WHOLE,
    /** It alone has no line end. */
    OPEN,
    /** It has no line end, and fewer cells than the header. */
    CUT
  }

  @Column(name = "removals_feared")
  private int removals;

  @Column(name = "removals_earlier")
  private int earlier;

  @Column(name = "removals_confirmed")
  private boolean confirmed;

  /** Null if the confirmation came with the upload, before any number was known. */
  @Column(name = "removals_allowed")
  private @Nullable Integer allowed;

  @Column(name = "file_ending")
  @Enumerated(EnumType.STRING)
  private Ending ending = Ending.WHOLE;

  public int removals() {
    return removals;
  }

  /** Those that other files have made in the last day, with no confirmation. */
  public int earlier() {
    return earlier;
  }

  public boolean isCutOff() {
    return ending == Ending.CUT;
  }

  public boolean mayBeCutOff() {
    return ending != Ending.WHOLE && removals > 0;
  }

  public void setEnding(Ending newEnding) {
    ending = newEnding;
  }

  public void setRemovals(int students) {
    removals = students;
  }

  public void setEarlier(int students) {
    earlier = students;
  }

  /**
   * Whether it must wait for a confirmation.
   *
   * @param tooMany the union's rule, asked of these removals and the earlier ones together
   */
  public boolean needsConfirming(IntPredicate tooMany) {
    if (confirmed) {
      return allowed != null && removals > allowed;
    }
    return removals > 0 && (isCutOff() || tooMany.test(removals + earlier));
  }

  /** Agrees to this many and no more. Agreeing to none leaves the usual rule in force. */
  public void confirmUpTo(int shown) {
    if (shown > 0 && (!confirmed || allowed != null)) {
      confirmed = true;
      allowed = shown;
    }
  }

  boolean isConfirmed() {
    return confirmed;
  }

  void confirmAnyNumber(boolean agreed) {
    confirmed = agreed;
    allowed = null;
  }

  void copy(RemovalCount other) {
    confirmed = other.confirmed;
    allowed = other.allowed;
    ending = other.ending;
  }
}
