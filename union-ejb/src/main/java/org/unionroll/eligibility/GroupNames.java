package org.unionroll.eligibility;

import java.util.List;
import java.util.function.Function;
import org.unionroll.tenant.Union;

/** The groups that rules can name. The group package keeps them, and itself uses rules. */
public interface GroupNames {
  /** A user group or a club, as a rule knows it. */
  record Entry(long id, String name) {}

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
