package org.unionroll.access;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.identitystore.Pbkdf2PasswordHash;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Slow, salted hashes of people's passwords. Each hash records its own parameters. */
@ApplicationScoped
public class Passwords {
  @Inject private Pbkdf2PasswordHash pbkdf2;

  @PostConstruct
  void configure() {
    pbkdf2.initialize(
        Map.of(
            "Pbkdf2PasswordHash.Algorithm", "PBKDF2WithHmacSHA512",
            "Pbkdf2PasswordHash.Iterations", "210000"));
  }

  public String hash(String password) {
    return pbkdf2.generate(password.toCharArray());
  }

  /** Takes as long with no hash as with one, so that timing does not show who has an account. */
  public boolean matches(String password, @Nullable String hash) {
    if (hash == null) {
      hash(password);
      return false;
    }
    return pbkdf2.verify(password.toCharArray(), hash);
  }
}
