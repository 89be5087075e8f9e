package org.unionroll.student;

import org.unionroll.text.Text;

/** Where a student stands today. Only the confirmed are current students. */
public enum StudentStatus {
  CONFIRMED,
  ALUMNI,
  DELETED,
  ERASED;

  public String key() {
    return Text.key(name());
  }
}
