package org.unionroll.access;

import java.time.Duration;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unionroll.text.Sha256;
import org.unionroll.text.Text;

/** What a program sends to authenticate, exactly as it sent it. */
public record Credentials(
    String email, String password, String appId, String dateStamp, String hash) {
  /** Two hours, because scripts often send local time. */
  private static final Duration TOLERANCE = Duration.ofHours(2);

  private static final Pattern STAMP = Pattern.compile("(\\d{1,14})(?:\\.\\d{1,9})?");

  /** As seconds this is the year 5138, and as milliseconds 1973. */
  private static final long FIRST_MILLISECOND_STAMP = 100_000_000_000L;

  boolean isSignedWith(String appPassword) {
    return Secrets.same(
        Text.key(hash.strip()), Sha256.hex(email + password + appId + dateStamp + appPassword));
  }

  boolean isFreshAt(Instant now) {
    Matcher digits = STAMP.matcher(dateStamp.strip());
    if (!digits.matches()) {
      return false;
    }
    long stamp = Long.parseLong(digits.group(1));
    Instant sent =
        stamp >= FIRST_MILLISECOND_STAMP
            ? Instant.ofEpochMilli(stamp)
            : Instant.ofEpochSecond(stamp);
    return Duration.between(sent, now).abs().compareTo(TOLERANCE) <= 0;
  }

  @Override
  public String toString() {
    return "Credentials[hidden]";
  }
}
