package org.unionroll.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What stands between a text file's cells. */
record Separator(char character, String name) {
  private static final List<Separator> USUAL =
      List.of(
          new Separator(',', "commas"),
          new Separator(';', "semicolons"),
          new Separator('\t', "tabs"),
          new Separator('|', "pipes"));
  private static final Pattern DECLARED =
      Pattern.compile("\"?sep=([^\"\\r\\n\\w])", Pattern.CASE_INSENSITIVE);
  private static final int LINES_TRIED = 200;

  /** The one that finds the best header. Counting separators would be fooled by addresses. */
  static Separator of(String start, ToIntFunction<List<String>> headerScore) {
    var candidates = new ArrayList<>(USUAL);
    Matcher declared = DECLARED.matcher(start);
    if (declared.lookingAt()) {
      candidates.add(new Separator(declared.group(1).charAt(0), "the character on its sep= line"));
    }
    List<String> lines =
        start
            .lines()
            .filter(line -> !line.isBlank())
            .limit(LINES_TRIED)
            .map(line -> line.replace("\"", ""))
            .toList();
    return Collections.max(
        candidates, Comparator.comparingInt(candidate -> candidate.bestScore(lines, headerScore)));
  }

  private int bestScore(List<String> lines, ToIntFunction<List<String>> headerScore) {
    Pattern split = Pattern.compile(String.valueOf(character), Pattern.LITERAL);
    return lines.stream()
        .map(line -> List.of(split.split(line)))
        .mapToInt(headerScore)
        .max()
        .orElse(0);
  }
}
