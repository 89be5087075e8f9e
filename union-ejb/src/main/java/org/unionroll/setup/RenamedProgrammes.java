package org.unionroll.setup;

import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.Set;
import java.util.logging.Logger;
import org.unionroll.Refusal;
import org.unionroll.eligibility.Rulebook;
import org.unionroll.text.JsonText;

/**
 * The set-up file is read at every start, and a rule in it may name a programme that the feed has
 * since renamed, or whose name another now shares. That must not stop the start.
 *
 * @param programmeGroups the ids of the union's user groups that stand for programmes
 * @param path where the rule is in the file
 */
record RenamedProgrammes(Rulebook book, Set<Long> programmeGroups, String path) {
  private static final Logger LOG = Logger.getLogger(RenamedProgrammes.class.getName());
  private static final String USER_GROUP = "user_group";

  /** The file's rule, with each such name replaced by the id in its place in the stored rule. */
  JsonValue pin(JsonValue given, JsonValue stored) {
    if (given instanceof JsonArray parts && stored instanceof JsonArray before) {
      JsonArrayBuilder pinned = JsonText.array();
      for (int i = 0; i < parts.size(); i++) {
        pinned.add(i < before.size() ? pin(parts.get(i), before.get(i)) : parts.get(i));
      }
      return pinned.build();
    }
    if (!(given instanceof JsonObject rule && stored instanceof JsonObject before)) {
      return given;
    }
    if (hasLostItsProgramme(rule, before)) {
      LOG.warning(
          () ->
              "%s names no single user group, so it keeps the programme that it had; write %s in the set-up file"
                  .formatted(path, before));
      return before;
    }
    JsonObjectBuilder pinned = JsonText.object();
    rule.forEach(
        (key, part) -> pinned.add(key, pin(part, before.getOrDefault(key, JsonValue.NULL))));
    return pinned.build();
  }

  private boolean hasLostItsProgramme(JsonObject rule, JsonObject before) {
    return rule.size() == 1
        && rule.get(USER_GROUP) instanceof JsonString
        && before.get(USER_GROUP) instanceof JsonNumber id
        && programmeGroups.contains(id.longValue())
        && !isReadable(rule);
  }

  private boolean isReadable(JsonObject rule) {
    try {
      book.read(rule);
      return true;
    } catch (Refusal unknownOrShared) {
      return false;
    }
  }
}
