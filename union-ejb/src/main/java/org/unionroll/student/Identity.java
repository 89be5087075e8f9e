package org.unionroll.student;

import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unionroll.feed.Field;
import org.unionroll.feed.RawValue;
import org.unionroll.feed.Reading;
import org.unionroll.feed.ReadingContext;
import org.unionroll.text.JsonText;
import org.unionroll.text.Sha256;
import org.unionroll.text.Text;

/** A student's id in another system. */
public record Identity(String provider, String id) {
  private static final int MAX_IN_LIST = 100;
  private static final String LIST = "additional_identities";
  private static final Field PROVIDER = Field.of(LIST + " provider", "", "");
  private static final Field ID = Field.of(LIST + " id", "", "");

  /** Reads a sent list into its stored form, which is JSON. An entry sent twice is kept once. */
  static Reading read(RawValue value, ReadingContext context) {
    if (value instanceof RawValue.Plain plain && Text.clean(plain.text()).isEmpty()) {
      return new Reading.Value(null);
    }
    if (!(value instanceof RawValue.Entries list)) {
      return Reading.invalid(LIST, "must be one list of entries, each with a provider and an id");
    }
    if (list.entries().size() > MAX_IN_LIST) {
      return Reading.invalid(LIST, "has more than " + MAX_IN_LIST + " entries");
    }
    var identities = new LinkedHashMap<String, Identity>();
    for (Map<String, RawValue> entry : list.entries()) {
      var parts = new ArrayList<String>();
      for (var part : List.of(Map.entry("provider", PROVIDER), Map.entry("id", ID))) {
        Reading reading =
            part.getValue()
                .read(entry.getOrDefault(part.getKey(), new RawValue.Plain("")), context);
        if (!(reading instanceof Reading.Value read)) {
          return reading;
        }
        if (read.text() != null) {
          parts.add(read.text());
        }
      }
      // Scripts that always send one entry leave both parts blank for a student who has none.
      if (parts.size() == 1
          || (parts.isEmpty() && !Set.of("provider", "id").containsAll(entry.keySet()))) {
        return Reading.invalid(LIST, "has an entry that lacks its provider or its id");
      }
      if (parts.size() == 2) {
        var identity = new Identity(parts.get(0), parts.get(1));
        identities.putIfAbsent(identity.key(), identity);
      }
    }
    return new Reading.Value(identities.isEmpty() ? null : toJson(identities.values()).toString());
  }

  public static List<Identity> listOf(@Nullable String stored) {
    if (stored == null) {
      return List.of();
    }
    return JsonText.read(stored)
        .asJsonArray()
        .getValuesAs(
            (JsonObject entry) -> new Identity(entry.getString("provider"), entry.getString("id")));
  }

  public static JsonArray toJson(Collection<Identity> identities) {
    JsonArrayBuilder list = JsonText.array();
    identities.forEach(
        identity ->
            list.add(JsonText.object().add("provider", identity.provider).add("id", identity.id)));
    return list.build();
  }

  /** Hashed, because the pair can be longer than MariaDB will index. */
  String key() {
    return Sha256.hex(Text.key(provider + "\n" + id));
  }
}
