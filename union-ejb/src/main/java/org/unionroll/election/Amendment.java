package org.unionroll.election;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.unionroll.text.Text;

/**
 * A decision that stands beside a frozen roll and overrides it, for one person and one post.
 *
 * @param reason null once the person has been erased
 */
public record Amendment(Rolls.Entry entry, Action action, @Nullable String reason, Instant madeAt) {
  /** What was decided. */
  public enum Action {
    ADD,
    REMOVE;

    public String key() {
      return Text.key(name());
    }
  }
}
