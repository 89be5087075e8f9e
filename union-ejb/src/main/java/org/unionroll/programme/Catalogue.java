package org.unionroll.programme;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.unionroll.feed.Change;
import org.unionroll.feed.Change.Action;
import org.unionroll.feed.Change.Difference;
import org.unionroll.feed.Outcome;
import org.unionroll.feed.Outcome.Effect;
import org.unionroll.feed.ParsedRecord;
import org.unionroll.text.Text;

/** The programmes that one batch can touch, to which its records are applied in order. */
final class Catalogue {
  private final Map<String, Programme> byId = new HashMap<>();
  private final Set<Programme> changed = new LinkedHashSet<>();
  private final List<Change> changes = new ArrayList<>();
  private final Function<String, Programme> newProgramme;
  private final long importId;
  private final Instant now;

  Catalogue(
      List<Programme> stored,
      Function<String, Programme> newProgramme,
      long importId,
      Instant now) {
    stored.forEach(programme -> byId.put(programme.idKey(), programme));
    this.newProgramme = newProgramme;
    this.importId = importId;
    this.now = now;
  }

  Outcome apply(ParsedRecord<ProgrammeField> record) {
    if (record.hasFailed()) {
      return Outcome.of(Effect.REJECTED, null, record);
    }
    String key = Text.key(requireNonNull(record.value(ProgrammeField.ID)));
    Effect effect =
        ProgrammeShape.isDelete(record.raw()) ? delete(key, record) : store(key, record);
    return Outcome.of(effect, null, record);
  }

  List<Programme> changed() {
    return List.copyOf(changed);
  }

  List<Change> changes() {
    return changes;
  }

  private Effect delete(String key, ParsedRecord<ProgrammeField> record) {
    Programme programme = byId.get(key);
    if (programme == null) {
      record.warn("No programme has this id, so there was nothing to delete");
    }
    if (programme == null || !programme.isActive()) {
      return Effect.UNCHANGED;
    }
    programme.setActive(false);
    note(programme, Action.DELETED, List.of());
    return Effect.DELETED;
  }

  private Effect store(String key, ParsedRecord<ProgrammeField> record) {
    boolean isNew = !byId.containsKey(key);
    Programme programme = byId.computeIfAbsent(key, newProgramme);
    List<Difference> differences = programme.assign(record.values());
    if (isNew) {
      note(programme, Action.CREATED, differences);
      return Effect.CREATED;
    }
    if (programme.isActive() && differences.isEmpty()) {
      return Effect.UNCHANGED;
    }
    note(programme, programme.isActive() ? Action.UPDATED : Action.RESTORED, differences);
    programme.setActive(true);
    return Effect.UPDATED;
  }

  private void note(Programme programme, Action action, List<Difference> differences) {
    changed.add(programme);
    changes.add(new Change(programme.number(), importId, now, action, differences));
  }
}
