package org.unionroll.api;

/** The developer's allowance is spent. The protocol gives this refusal a body of its own. */
public final class RateLimitExceeded extends RuntimeException {
  public static final String MESSAGE = "API rate limit exceeded";

  private static final long serialVersionUID = 1L;

  RateLimitExceeded() {
    super(MESSAGE, null, false, false);
  }
}
