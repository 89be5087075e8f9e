package org.unionroll.feed;

import org.jspecify.annotations.Nullable;

/** What a field's rule made of a value. */
public sealed interface Reading {
  /** The value to store, in its standard spelling. Null clears the field. */
  record Value(@Nullable String text) implements Reading {}

  /** The record fails with this message, under the field's code. */
  record Failure(String message) implements Reading {}

  /** The stored value stays, and the sender is warned. */
  record Ignored(String warning) implements Reading {}

  /** The field is cleared, and the sender is warned. */
  record Cleared(String warning) implements Reading {}

  /** A failure for which the contract has no text of its own. */
  static Failure invalid(String field, String cause) {
    return new Failure("INVALID: " + field + " " + cause);
  }
}
