package org.unionroll.programme;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.unionroll.feed.BatchMentions;
import org.unionroll.feed.Change;
import org.unionroll.feed.Change.Action;
import org.unionroll.feed.Change.Difference;
import org.unionroll.feed.LaterUploads;
import org.unionroll.feed.Outcome;
import org.unionroll.feed.Outcome.Effect;
import org.unionroll.feed.ParsedRecord;
import org.unionroll.feed.RowKeys;
import org.unionroll.text.Text;

/** The programmes that one batch can touch, to which its records are applied in order. */
final class ProgrammeBatch {
  private final Map<String, Programme> byId = new HashMap<>();
  private final Set<Programme> changed = new LinkedHashSet<>();
  private final List<Change> changes = new ArrayList<>();
  private final Function<String, Programme> newProgramme;
  private final long importId;
  private final Instant now;
  private final LaterUploads later;
  private final BatchMentions mentioned = new BatchMentions();

  ProgrammeBatch(
      List<Programme> stored,
      Function<String, Programme> newProgramme,
      long importId,
      Instant now,
      LaterUploads later) {
    this.later = later;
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

  BatchMentions mentioned() {
    return mentioned;
  }

  private Effect delete(String key, ParsedRecord<ProgrammeField> record) {
    Programme programme = byId.get(key);
    if (programme == null) {
      record.warn("No programme has this id, so there was nothing to delete");
      mentioned.ofNobody(new RowKeys(key, null));
      return Effect.UNCHANGED;
    }
    mentioned.of(programme.number(), Set.of(ProgrammeField.RECORD_TYPE));
    if (!programme.isActive()) {
      return Effect.UNCHANGED;
    }
    if (later.hasSentState(programme.number())) {
      record.warn(LaterUploads.KEPT);
      return Effect.UNCHANGED;
    }
    programme.setActive(false);
    note(programme, Action.DELETED, List.of());
    return Effect.DELETED;
  }

  private Effect store(String key, ParsedRecord<ProgrammeField> record) {
    boolean isNew = !byId.containsKey(key);
    Programme programme = byId.computeIfAbsent(key, newProgramme);
    long number = programme.number();
    mentioned.of(number, record.fields());
    var values = new HashMap<>(record.values());
    values.keySet().removeIf(field -> later.hasSent(number, field));
    List<Difference> differences = programme.assign(values);
    if (isNew) {
      note(programme, Action.CREATED, differences);
      later
          .removerOf(number, new RowKeys(key, null), false)
          .ifPresent(
              remover -> {
                programme.setActive(false);
                changes.add(new Change(number, remover, now, Action.DELETED, List.of()));
                record.warn(LaterUploads.KEPT);
              });
      return Effect.CREATED;
    }
    boolean returning = !programme.isActive() && !later.hasSentState(number);
    if ((!programme.isActive() && !returning) || differs(record, programme)) {
      record.warn(LaterUploads.KEPT);
    }
    if (!returning && differences.isEmpty()) {
      return Effect.UNCHANGED;
    }
    note(programme, returning ? Action.RESTORED : Action.UPDATED, differences);
    programme.setActive(programme.isActive() || returning);
    return Effect.UPDATED;
  }

  private static boolean differs(ParsedRecord<ProgrammeField> record, Programme programme) {
    return ProgrammeField.STORED.stream()
        .filter(record.fields()::contains)
        .anyMatch(field -> !Objects.equals(record.value(field), programme.value(field)));
  }

  private void note(Programme programme, Action action, List<Difference> differences) {
    changed.add(programme);
    changes.add(new Change(programme.number(), importId, now, action, differences));
  }
}
