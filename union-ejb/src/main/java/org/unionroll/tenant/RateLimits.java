package org.unionroll.tenant;

import org.unionroll.Refusal;

/** A union's allowances for each developer, in requests. Zero means no limit. */
public record RateLimits(int students, int programmes, int resetSeconds, int other) {
  public static final RateLimits DEFAULT = new RateLimits(12, 20, 60, 1200);

  public RateLimits {
    if (students < 0 || programmes < 0 || resetSeconds < 0 || other < 0) {
      throw Refusal.invalid("a rate limit cannot be negative");
    }
  }
}
