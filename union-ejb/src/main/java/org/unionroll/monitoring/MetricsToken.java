package org.unionroll.monitoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Optional;
import org.unionroll.Refusal;
import org.unionroll.installation.Settings;

/** The secret that opens the metrics. Without one, nothing is measured and nobody is let in. */
public final class MetricsToken {
  private static final String SETTING = "UNION_METRICS_TOKEN";
  private static final int MIN_LENGTH = 16;

  private final String secret;

  private MetricsToken(String secret) {
    if (secret.length() < MIN_LENGTH) {
      throw Refusal.invalid(SETTING + " must be at least " + MIN_LENGTH + " characters long");
    }
    this.secret = secret;
  }

  public static Optional<MetricsToken> fromSettings() {
    return Settings.get(SETTING).map(String::strip).map(MetricsToken::new);
  }

  /** Takes the value of an Authorization header. */
  public boolean isIn(String authorization) {
    String[] words = authorization.strip().split(" +", 2);
    return words.length == 2
        && words[0].equalsIgnoreCase("Bearer")
        && MessageDigest.isEqual(words[1].getBytes(UTF_8), secret.getBytes(UTF_8));
  }
}
