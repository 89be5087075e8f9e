package org.unionroll.sheet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a number format shows a whole number: its zeros, and any text between or beside its digits.
 *
 * @param parts each is "0" or "#" for a digit, or else text after a quote mark
 */
record DigitPattern(List<String> parts) {
  static final DigitPattern NONE = new DigitPattern(List.of("#"));

  private static final int MAX_PARTS = 100;

  /** Text in quotes, an escaped character, a colour or locale, padding, or any one character. */
  private static final Pattern TOKEN =
      Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[[^\\]]*]|[_*].|(.)", Pattern.DOTALL);

  /** A format with decimals, a currency, thousands or a condition is for sums, not for ids. */
  static DigitPattern of(String code) {
    var parts = new ArrayList<String>();
    Matcher token = TOKEN.matcher(code);
    while (token.find() && !token.group().equals(";")) {
      String bare = token.group(3);
      String text = token.group(1) != null ? token.group(1) : token.group(2);
      if (text != null) {
        parts.add("\"" + text);
      } else if ("0".equals(bare) || "#".equals(bare)) {
        parts.add(bare);
      } else if (bare != null && " -/()".contains(bare)) {
        parts.add("\"" + bare);
      } else if (bare != null || token.group().matches("\\[[<>=].*")) {
        return NONE;
      }
    }
    return parts.size() <= MAX_PARTS && parts.stream().anyMatch(DigitPattern::isDigit)
        ? new DigitPattern(List.copyOf(parts))
        : NONE;
  }

  /** Digits fill the places from the right, and the first place takes any that are left over. */
  String show(String digits) {
    if (parts.size() == 1) {
      return digits;
    }
    var shown = new ArrayDeque<String>();
    int left = digits.length();
    long places = parts.stream().filter(DigitPattern::isDigit).count();
    for (int i = parts.size() - 1; i >= 0; i--) {
      String part = parts.get(i);
      if (!isDigit(part)) {
        shown.addFirst(part.substring(1));
      } else if (left > 0) {
        int from = --places == 0 ? 0 : left - 1;
        shown.addFirst(digits.substring(from, left));
        left = from;
      } else if (part.equals("0")) {
        shown.addFirst("0");
      }
    }
    return String.join("", shown);
  }

  private static boolean isDigit(String part) {
    return !part.startsWith("\"");
  }
}
