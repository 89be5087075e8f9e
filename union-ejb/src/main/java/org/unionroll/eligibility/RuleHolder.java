package org.unionroll.eligibility;

import org.unionroll.storage.Sql;
import org.unionroll.tenant.Union;

/** Something that stores rules, and so must be asked before a group is changed or deleted. */
public interface RuleHolder {
  /** Selects what holds each rule, in words that can follow "used by", and then the rule. */
  Sql rulesOf(Union union);
}
