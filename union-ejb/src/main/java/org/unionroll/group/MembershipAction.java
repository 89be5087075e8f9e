package org.unionroll.group;

import org.unionroll.text.Text;

/** What staff can do to a membership. */
public enum MembershipAction {
  APPROVE,
  MARK_PAID,
  /** Also turns a request down, and lifts a block. */
  EXPIRE,
  BLOCK;

  public String key() {
    return Text.key(name());
  }

  public boolean appliesTo(MembershipStatus status) {
    return switch (this) {
      case APPROVE -> status == MembershipStatus.WAITING_FOR_APPROVAL;
      case MARK_PAID -> status == MembershipStatus.WAITING_FOR_PAYMENT;
      case EXPIRE -> status != MembershipStatus.EXPIRED;
      case BLOCK -> status != MembershipStatus.BLOCKED;
    };
  }
}
