package org.unionroll.access;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.regex.Pattern;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.unionroll.Refusal;
import org.unionroll.installation.Settings;

/** The installation's encryption key, made on first start. */
public final class KeyFile {
  private static final Pattern KEY = Pattern.compile("[0-9a-f]{64}");

  private KeyFile() {}

  public static Path path() {
    return Settings.get("UNION_KEY_FILE")
        .map(Path::of)
        .orElseGet(() -> Settings.dataFolder().resolve("secret.key"))
        .toAbsolutePath();
  }

  public static SecretKey readOrCreate() {
    Path file = path();
    try {
      if (Files.notExists(file)) {
        create(file);
      }
      String hex = Files.readString(file).strip();
      if (!KEY.matcher(hex).matches()) {
        throw Refusal.invalid(
            file + " does not hold a key of 64 hex digits; restore it from a backup");
      }
      return new SecretKeySpec(HexFormat.of().parseHex(hex), "AES");
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read or create the key file " + file, e);
    }
  }

  /** A temporary file is readable by its owner alone, and a crash leaves no half-written key. */
  private static void create(Path file) throws IOException {
    Path draft =
        Files.createTempFile(
            Files.createDirectories(requireNonNull(file.getParent())), "key", ".tmp");
    Files.writeString(
        draft, Secrets.random() + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    Files.move(draft, file);
  }
}
