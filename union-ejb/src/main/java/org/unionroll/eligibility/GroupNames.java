package org.unionroll.eligibility;

import java.util.List;
import java.util.function.Function;
import org.unionroll.tenant.Union;

/** The groups that rules can name. The group package keeps them, and itself uses rules. */
public interface GroupNames {
  /**
   * A user group or a club, as a rule knows it.
   *
   * @param ofProgramme whether the feed names it, and so may give it any name at any time
   */
  record Entry(long id, String name, boolean ofProgramme) {
    public Entry(long id, String name) {
      this(id, name, false);
    }
  }

  /** A user group, which may be defined by a stored rule of its own. */
  interface Definition {
    Criterion members(Function<String, Criterion> storedRules);
  }

  /** By name. */
  List<Entry> userGroups(Union union);

  /** By name. */
  List<Entry> clubs(Union union);

  Definition definitionOf(Union union, long userGroupId);
}
