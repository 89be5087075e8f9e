package org.unionroll.installation;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The operator's settings: environment variables, or system properties of the same names.
 *
 * <p>They are not read through MicroProfile Config, which would expand a "${" in a password.
 */
public final class Settings {
  private Settings() {}

  public static Optional<String> get(String name) {
    return Optional.ofNullable(System.getProperty(name, System.getenv(name)))
        .filter(value -> !value.isBlank());
  }

  /** Holds the encryption key and, unless another is named, the database. */
  public static Path dataFolder() {
    return get("UNION_DATA")
        .map(Path::of)
        .orElseGet(() -> Path.of(System.getProperty("com.sun.aas.instanceRoot", "."), "unionroll"))
        .toAbsolutePath();
  }
}
