package org.unionroll.sheet;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Turns a workbook's cells into the text that their sender saw. */
final class CellText {
  private static final MathContext DIGITS_KEPT = new MathContext(15);
  private static final BigDecimal TOO_LONG = new BigDecimal("1E+15");
  private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_465);
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.|(?i:general)");
  private static final Pattern DATE_PART = Pattern.compile("[dyDY]");
  private static final Pattern ZEROS = Pattern.compile("0{2,100}");

  private final LocalDate dayZero;
  private final Map<String, Boolean> dateFormats = new HashMap<>();

  /** Workbooks from old Macs count days from 1904. */
  CellText(boolean from1904) {
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  String of(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return textOf(number, cell);
    }
    if (value instanceof Boolean flag) {
      return flag ? "TRUE" : "FALSE";
    }
    if (value == null) {
      // Taking a formula with no saved result for a blank would clear the student's field.
      return cell.getType() == CellType.FORMULA ? "#CALC!" : "";
    }
    return CellEscapes.decode(value.toString());
  }

  private String textOf(BigDecimal exact, Cell cell) {
    String format = requireNonNullElse(cell.getDataFormatString(), "");
    BigDecimal number = exact.round(DIGITS_KEPT).stripTrailingZeros();
    if (number.abs().compareTo(TOO_LONG) >= 0 || number.scale() > 30) {
      // Digits past the fifteenth are lost. In this form, the feed refuses it as an id.
      return String.format(Locale.ROOT, "%.5E", number.doubleValue());
    }
    if (isDate(cell.getDataFormatId(), format)
        && number.signum() > 0
        && number.compareTo(LAST_DAY) <= 0) {
      return dayZero.plusDays(number.longValue()).toString();
    }
    String digits = number.toPlainString();
    boolean padded = number.scale() <= 0 && number.signum() >= 0 && ZEROS.matcher(format).matches();
    return padded ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits : digits;
  }

  private boolean isDate(@Nullable Integer builtIn, String format) {
    return (builtIn != null && ((builtIn >= 14 && builtIn <= 17) || builtIn == 22))
        || dateFormats.computeIfAbsent(
            format, code -> DATE_PART.matcher(LITERALS.matcher(code).replaceAll("")).find());
  }
}
