package org.unionroll.student;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.unionroll.text.Text;

/** The feed's country table: ISO 3166, with the four nations of the UK and HESA's additions. */
public final class Countries {
  private static final Map<String, String> ALIASES =
      Map.of("uk", "GB", "xf", "EN", "xg", "ND", "xh", "SW", "xi", "WL");

  private static final Map<String, String> CODES = new HashMap<>(ALIASES);
  private static final Map<String, String> NAMES = new HashMap<>();

  static {
    try (var table =
        new BufferedReader(
            new InputStreamReader(Countries.class.getResourceAsStream("countries.tsv"), UTF_8))) {
      table
          .lines()
          .skip(1)
          .map(line -> line.split("\t"))
          .forEach(
              row -> {
                Arrays.stream(row)
                    .forEach(spelling -> CODES.putIfAbsent(Text.folded(spelling), row[0]));
                NAMES.put(row[0], row[2]);
              });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Countries() {}

  /** The two-letter code for a code or a name. */
  public static Optional<String> codeOf(String text) {
    return Optional.ofNullable(CODES.get(Text.folded(text)));
  }

  public static String nameOf(String code) {
    return NAMES.getOrDefault(code, code);
  }
}
