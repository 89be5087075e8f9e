package org.unionroll.feed;

import java.io.Serializable;

/** One reason why a record failed. Codes and messages are part of the feed's contract. */
public record RecordError(String code, String message) implements Serializable {
  /** The code and the message. A group join's code is its message, and is said once. */
  public String text() {
    return code.equals(message) ? message : code + " " + message;
  }
}
