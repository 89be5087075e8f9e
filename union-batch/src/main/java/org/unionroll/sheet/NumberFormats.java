package org.unionroll.sheet;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  private static final Pattern ZEROS = Pattern.compile("0{2,100}");
  private static final Set<String> BUILT_IN_DATES = Set.of("14", "15", "16", "17", "22");
  private static final Format PLAIN = new Format(false, 0);
  private static final Format DATE = new Format(true, 0);

  private final Map<Integer, Format> custom = new HashMap<>();
  private final List<Format> byStyle = new ArrayList<>();
  private String section = "";
  private int formats;

  /**
   * @param digits how many a whole number is padded to with zeros
   */
  record Format(boolean isDate, int digits) {}

  Format ofStyle(@Nullable String style) {
    int index = style == null ? Integer.MAX_VALUE : number(style, Integer.MAX_VALUE);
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
          BUILT_IN_DATES.contains(id)
              ? DATE
              : custom.getOrDefault(number(id, Integer.MAX_VALUE), PLAIN));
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
    return ZEROS.matcher(code).matches() ? new Format(false, code.length()) : PLAIN;
  }
}
