package org.unionroll.feed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unionroll.text.Text;

/** Works out, from its history, what a student or programme would be without some imports. */
public final class Rewind {
  private Rewind() {}

  /** The fields that hold something, by name, and whether it stands deleted. */
  public record Version(Map<String, String> values, boolean deleted) {
    private Version before(Change change) {
      var earlier = new HashMap<>(values);
      for (Change.Difference difference : change.differences()) {
        earlier.compute(difference.field(), (name, after) -> difference.before());
      }
      return new Version(
          earlier,
          switch (change.action()) {
            case DELETED -> false;
            case RESTORED -> true;
            case CREATED, UPDATED, ERASED -> deleted;
          });
    }
  }

  /** Either where to go back to, or why not. */
  public sealed interface Result {}

  /** One that the imports created has nothing to go back to, and is only deleted. */
  public record Target(Version version, boolean wasCreated) implements Result {}

  /** Why an undo leaves someone as they are. The names are stored. */
  public enum Skip implements Result {
    CHANGED_SINCE,
    ERASED,
    /** Their former id, address, card or identity now belongs to another student. */
    KEY_TAKEN,
    /** A later upload has sent them, and agreed with what the undone one said. */
    SENT_SINCE;

    public String key() {
      return Text.key(name());
    }
  }

  /**
   * Later changes that cancel out do not count, so imports can be undone one after another.
   *
   * @param history oldest first
   */
  public static Result of(Version now, List<Change> history, Set<Long> importIds) {
    Version actual = now;
    Version wanted = now;
    for (int i = history.size() - 1; i >= 0; i--) {
      Change change = history.get(i);
      if (change.action() == Change.Action.ERASED) {
        return Skip.ERASED;
      }
      if (importIds.contains(change.importId())) {
        if (!actual.equals(wanted)) {
          return Skip.CHANGED_SINCE;
        }
        if (change.action() == Change.Action.CREATED) {
          return new Target(new Version(now.values(), true), true);
        }
        wanted = wanted.before(change);
      }
      actual = actual.before(change);
    }
    return new Target(wanted, false);
  }
}
