package org.unionroll.api.rest;

import java.util.List;
import java.util.Map;
import org.unionroll.Refusal;

/** A value in a JSON or form body. Both encodings read into this one shape. */
sealed interface BodyValue {
  int MAX_DEPTH = 32;

  /** Text, a number as it was written, or blank for null. */
  record Scalar(String text, boolean isNumber) implements BodyValue {
    Scalar(String text) {
      this(text, false);
    }
  }

  /** A list. */
  record Items(List<BodyValue> items) implements BodyValue {}

  /** An object. */
  record Fields(Map<String, BodyValue> fields) implements BodyValue {}

  /** A name that came twice, with different values. */
  record Conflict() implements BodyValue {}

  static BodyValue repeated(BodyValue first, BodyValue second) {
    boolean sameText =
        first instanceof Scalar one
            && second instanceof Scalar other
            && one.text.equals(other.text);
    return sameText || first.equals(second) ? first : new Conflict();
  }

  static Refusal tooDeep() {
    return Refusal.invalid("the body is nested more than " + MAX_DEPTH + " deep");
  }
}
