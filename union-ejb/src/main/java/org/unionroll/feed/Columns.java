package org.unionroll.feed;

import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unionroll.Internal;
import org.unionroll.text.Text;

/** The columns of a file or an error report, which turn its rows into records. */
@Internal
public final class Columns {
  /** Stands in an error report for a field that its record left out, where a blank would clear. */
  static final String NOT_SENT = "(not sent)";

  /** As an id, "#N/A" would make one student of every row that has it. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(?:N/A|NAME\\?|(?:REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC)!|#{3,})");

  private final List<String> names;
  private final Set<String> fields;

  public Columns(RecordShape shape, List<String> headings) {
    names = headings.stream().map(Headings::nameOf).toList();
    fields = shape.fileFields().stream().map(Field::name).collect(Collectors.toUnmodifiableSet());
  }

  public List<String> names() {
    return names;
  }

  public boolean isField(int column) {
    return fields.contains(names.get(column));
  }

  /** Cells missing at the row's end are blank. */
  public RawRecord recordOf(int line, List<String> cells) {
    var values = new HashMap<String, RawValue>();
    for (int column = 0; column < names.size(); column++) {
      String cell = column < cells.size() ? cells.get(column) : "";
      if (isField(column) && !cell.equals(NOT_SENT)) {
        values.put(names.get(column), valueOf(cell));
      }
    }
    String fault =
        cells.size() > names.size()
            ? "the row has more filled cells than the header has columns; a value that holds a separator needs quotes around it"
            : null;
    return new RawRecord(line, values, cells, fault);
  }

  private static RawValue valueOf(String cell) {
    return cell.indexOf('#') >= 0 && SPREADSHEET_ERROR.matcher(Text.clean(cell)).matches()
        ? new RawValue.Unreadable("is a spreadsheet's error, such as #N/A, and not a value")
        : new RawValue.Plain(cell);
  }
}
