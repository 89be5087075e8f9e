package org.unionroll.group;

import java.util.Arrays;
import java.util.Optional;
import org.unionroll.Refusal;
import org.unionroll.eligibility.Phrases;
import org.unionroll.text.Text;

/** Where a membership stands. Only an active one counts in a rule. */
public enum MembershipStatus {
  ACTIVE,
  WAITING_FOR_APPROVAL,
  WAITING_FOR_PAYMENT,
  BLOCKED,
  EXPIRED;

  public static MembershipStatus named(String key) {
    return Arrays.stream(values())
        .filter(status -> status.key().equalsIgnoreCase(key))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.invalid(
                    "status must be "
                        + Phrases.listed(
                            Arrays.stream(values()).map(MembershipStatus::key).toList(), "or")));
  }

  public String key() {
    return Text.key(name());
  }

  /** Why its holder cannot join afresh. An expired membership does not stand in the way. */
  Optional<JoinError> obstacle() {
    return switch (this) {
      case ACTIVE -> Optional.of(JoinError.ALREADY_A_MEMBER);
      case WAITING_FOR_APPROVAL -> Optional.of(JoinError.NOT_YET_APPROVED);
      case WAITING_FOR_PAYMENT -> Optional.of(JoinError.NOT_YET_PAID);
      case BLOCKED -> Optional.of(JoinError.BLOCKED);
      case EXPIRED -> Optional.empty();
    };
  }
}
