package org.unionroll.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps a spreadsheet from running a cell as a formula, and undoes that when the file comes back.
 */
final class FormulaGuard {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

  private FormulaGuard() {}

  static String add(String cell) {
    return needsGuard(cell) ? "'" + cell : cell;
  }

  /** For a format with typed cells, where only text that already looks guarded needs one. */
  static String addIfAmbiguous(String cell) {
    return cell.startsWith("'") ? add(cell) : cell;
  }

  /** Also reads ="0012345", which exports write so that a spreadsheet keeps the zeros. */
  static String remove(String cell) {
    if (cell.startsWith("'")) {
      return needsGuard(cell) ? cell.substring(1) : cell;
    }
    if (cell.startsWith("=")) {
      Matcher formula = TEXT_FORMULA.matcher(cell);
      return formula.matches() ? formula.group(1) : cell;
    }
    return cell;
  }

  /** Looks past apostrophes, so that a value that starts with one of its own keeps it. */
  private static boolean needsGuard(String cell) {
    int at = 0;
    while (at < cell.length() && cell.charAt(at) == '\'') {
      at++;
    }
    return at < cell.length() && FORMULA_STARTS.indexOf(cell.charAt(at)) >= 0;
  }
}
