package org.unionroll.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns a workbook's cells into the text that their sender saw. */
final class CellText {
  private static final MathContext DIGITS_KEPT = new MathContext(15);
  private static final BigDecimal TOO_LONG = new BigDecimal("1E+15");
  private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_465);

  /** The time that a number takes to read goes as the square of its length. */
  private static final int LONGEST_NUMBER = 400;

  private final SharedStrings strings;
  private final NumberFormats formats;
  private final LocalDate dayZero;

  /** Workbooks from old Macs count days from 1904. */
  CellText(SharedStrings strings, NumberFormats formats, boolean from1904) {
    this.strings = strings;
    this.formats = formats;
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  /** Takes a cell's attributes t and s, and the value that is saved in it. */
  String of(String type, @Nullable String style, String value, boolean lacksResult) {
    if (value.isEmpty()) {
      // Taking a formula with no saved result for a blank would clear the student's field.
      return lacksResult ? "#CALC!" : "";
    }
    return switch (type) {
      case "s" -> CellEscapes.decode(strings.numbered(value));
      case "inlineStr", "str", "e", "d" -> CellEscapes.decode(value);
      case "b" -> PartReader.number(value, 1) == 1 ? "TRUE" : "FALSE";
      case "n" -> textOf(numberOf(value), formats.ofStyle(style));
      default -> throw WorkbookPackage.damaged();
    };
  }

  private static BigDecimal numberOf(String value) {
    if (value.length() > LONGEST_NUMBER) {
      throw WorkbookPackage.damaged();
    }
    try {
      return new BigDecimal(value).round(DIGITS_KEPT).stripTrailingZeros();
    } catch (NumberFormatException | ArithmeticException e) {
      throw WorkbookPackage.damaged();
    }
  }

  private String textOf(BigDecimal number, NumberFormats.Format format) {
    if (number.abs().compareTo(TOO_LONG) >= 0 || number.scale() > 30) {
      // Digits past the fifteenth are lost. In this form, the feed refuses it as an id.
      return String.format(Locale.ROOT, "%.5E", number.doubleValue());
    }
    if (format.isDate() && number.signum() > 0 && number.compareTo(LAST_DAY) <= 0) {
      return dayZero.plusDays(number.longValue()).toString();
    }
    String digits = number.toPlainString();
    boolean whole = number.scale() <= 0 && number.signum() >= 0;
    return whole ? format.digits().show(digits) : digits;
  }
}
