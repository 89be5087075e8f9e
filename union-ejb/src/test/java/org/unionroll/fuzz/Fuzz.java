package org.unionroll.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.unionroll.Refusal;

/** Damaged input for the readers. The tests of union-batch and union-ws compile this too. */
public final class Fuzz {
  private static final List<String> AWKWARD =
      List.of(
          "",
          " ",
          "\0",
          "\t",
          "\r",
          "\n",
          "\"",
          "'",
          "\\",
          "%",
          "-",
          "0",
          "9999999999",
          "-1",
          "1E999999999",
          "é",
          "İ",
          "٣",
          "\u0301",
          "\u00A0",
          "\uFEFF",
          "\uFFFF",
          "\uD800",
          "𠮷");

  private Fuzz() {}

  /** Valid texts after a few edits, or else a jumble of the words of their language. */
  public static Arbitrary<String> texts(List<String> valid, String... words) {
    List<String> pieces = Stream.concat(AWKWARD.stream(), Stream.of(words)).toList();
    return Arbitraries.randomValue(
        random -> {
          boolean jumble = random.nextInt(10) == 0;
          var text = new StringBuilder(jumble ? "" : anyOf(valid, random));
          for (int edits = 1 + random.nextInt(jumble ? 30 : 3); edits > 0; edits--) {
            edit(text, anyOf(pieces, random), random);
          }
          return text.toString();
        });
  }

  /** The same for bytes, which need not stay valid in any encoding. */
  public static Arbitrary<byte[]> bytes(List<byte[]> valid, String... words) {
    return texts(valid.stream().map(bytes -> new String(bytes, ISO_8859_1)).toList(), words)
        .map(text -> text.getBytes(ISO_8859_1));
  }

  /** Empty if it is refused. Any other exception fails the test, and so does a hang. */
  public static <T> Optional<T> readOrRefused(Callable<T> reader) {
    return assertTimeoutPreemptively(
        Duration.ofMinutes(2),
        () -> {
          try {
            return Optional.of(reader.call());
          } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
            return Optional.empty();
          }
        });
  }

  private static void edit(StringBuilder text, String piece, Random random) {
    int start = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 3 : 40));
    switch (random.nextInt(8)) {
      case 0 -> text.delete(start, end);
      case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(start, end));
      case 2 -> text.insert(start, piece.repeat(1 << random.nextInt(12)));
      case 3 -> text.replace(start, start + 1, Character.toString(random.nextInt(256)));
      case 4 -> text.insert(start, piece);
      case 5 -> text.replace(start, end, piece);
      default -> replaceWord(text, start, piece);
    }
  }

  /** It leaves the punctuation, and so gets past the first parser. */
  private static void replaceWord(StringBuilder text, int from, String piece) {
    Matcher word = Pattern.compile("\\b\\w+").matcher(text);
    if (word.find(from)) {
      text.replace(word.start(), word.end(), piece);
    }
  }

  private static String anyOf(List<String> texts, Random random) {
    return texts.get(random.nextInt(texts.size()));
  }
}
