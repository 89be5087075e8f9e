package org.unionroll.sheet;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** What a workbook's styles say about how each shows a number. */
final class NumberFormats extends PartReader {
  // Each is well above what Excel itself allows.
  private static final int MAX_STYLES = 200_000;
  private static final int MAX_FORMATS = 5000;
  private static final int MAX_CODE = 1000;

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.|(?i:general)");
  private static final Pattern DATE_PART = Pattern.compile("[dyDY]");

  /** Those from 27 are East Asian, and the times among them are left out. */
  private static final Pattern BUILT_IN_DATES = Pattern.compile("1[4-7]|22|2[7-9]|3[016]|5[0-478]");

  private static final Format PLAIN = new Format(false, DigitPattern.NONE);
  private static final Format DATE = new Format(true, DigitPattern.NONE);

  private final Map<Integer, Format> custom = new HashMap<>();
  private final List<Format> byStyle = new ArrayList<>();
  private String section = "";
  private int formats;

  record Format(boolean isDate, DigitPattern digits) {}

  Format ofStyle(@Nullable String style) {
    int index =
        style == null || style.isEmpty() ? Integer.MAX_VALUE : number(style, Integer.MAX_VALUE);
    return index < byStyle.size() ? byStyle.get(index) : PLAIN;
  }

  @Override
  void opened(String element, Attributes attributes) {
    String id = requireNonNullElse(attributes.getValue("numFmtId"), "0");
    if (element.equals("numFmts") || element.equals("cellXfs")) {
      section = element;
    } else if (section.equals("numFmts") && element.equals("numFmt")) {
      String code = requireNonNullElse(attributes.getValue("formatCode"), "");
      if (++formats > MAX_FORMATS || code.length() > MAX_CODE) {
        throw WorkbookPackage.damaged();
      }
      custom.put(number(id, Integer.MAX_VALUE), formatOf(code));
    } else if (section.equals("cellXfs") && element.equals("xf")) {
      if (byStyle.size() == MAX_STYLES) {
        throw WorkbookPackage.damaged();
      }
      byStyle.add(
          custom.getOrDefault(
              number(id, Integer.MAX_VALUE), BUILT_IN_DATES.matcher(id).matches() ? DATE : PLAIN));
    }
  }

  @Override
  void closed(String element) {
    if (element.equals(section)) {
      section = "";
    }
  }

  private static Format formatOf(String code) {
    if (DATE_PART.matcher(LITERALS.matcher(code).replaceAll("")).find()) {
      return DATE;
    }
    return new Format(false, DigitPattern.of(code));
  }
}
