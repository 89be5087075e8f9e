package org.unionroll.people;

import org.unionroll.access.AccountTable.Row;

/** What becomes of an account when the feed sends a student at its address. */
enum AddressMatch {
  LINK,
  /** The student who lost the address has it again. */
  REINSTATE,
  /** An account with permissions is at an address that has just passed to another student. */
  IN_DOUBT,
  LEAVE;

  /**
   * Decides for the student with this uid.
   *
   * @param gained whether the address is new to them
   */
  static AddressMatch of(Row account, long uid, boolean gained) {
    Long former = account.formerUid();
    if (former != null && former != uid) {
      return account.hasPermissions() && gained ? IN_DOUBT : LEAVE;
    }
    if (account.verified() && account.studentUid() == null) {
      return LINK;
    }
    return former == null ? LEAVE : REINSTATE;
  }
}
