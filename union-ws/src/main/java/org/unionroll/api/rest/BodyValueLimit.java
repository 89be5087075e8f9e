package org.unionroll.api.rest;

import org.unionroll.Refusal;

/** Bounds the memory that one body can take: 5 MB of brackets would be millions of objects. */
final class BodyValueLimit {
  /** Well above 100 students, each with every field and 100 identities. */
  private static final int MAX_VALUES = 100_000;

  private int values;

  void count() {
    if (++values > MAX_VALUES) {
      throw new Refusal(
          Refusal.Kind.TOO_LARGE,
          "the body holds more than 100,000 values; an upload is at most 100 records");
    }
  }
}
