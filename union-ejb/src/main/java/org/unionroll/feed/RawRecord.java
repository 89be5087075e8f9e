package org.unionroll.feed;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unionroll.text.Text;

/**
 * One record as any door hands it over. A field with no entry is absent, which is not blank.
 *
 * @param line its line in a file, or its place in a request, from 1
 * @param cells the row as it stood in a file, for the error report; otherwise empty
 * @param fault why the door could not make a record of it at all
 */
public record RawRecord(
    int line, Map<String, RawValue> values, List<String> cells, @Nullable String fault) {
  public static RawRecord of(int line, Map<String, RawValue> values) {
    return new RawRecord(line, values, List.of(), null);
  }

  public static RawRecord ofTexts(int line, Map<String, String> texts) {
    var values = new LinkedHashMap<String, RawValue>();
    texts.forEach((name, text) -> values.put(name, new RawValue.Plain(text)));
    return of(line, values);
  }

  public static RawRecord faulty(int line, String fault) {
    return new RawRecord(line, Map.of(), List.of(), fault);
  }

  /** The field's tidied text, unless it is absent, blank or not text. */
  public @Nullable String text(String name) {
    if (values.get(name) instanceof RawValue.Stored stored) {
      return stored.text();
    }
    String text = values.get(name) instanceof RawValue.Plain plain ? Text.clean(plain.text()) : "";
    return text.isEmpty() ? null : text;
  }
}
