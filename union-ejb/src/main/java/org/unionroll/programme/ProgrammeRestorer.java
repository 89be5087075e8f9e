package org.unionroll.programme;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unionroll.feed.Change;
import org.unionroll.feed.History;
import org.unionroll.feed.RecordKind;
import org.unionroll.feed.Rewind;
import org.unionroll.feed.Undoing;
import org.unionroll.storage.Listing;
import org.unionroll.storage.Window;

/** Puts programmes back as they were. One that an undone import created becomes inactive. */
@ApplicationScoped
class ProgrammeRestorer implements Undoing.Restorer {
  @PersistenceContext private EntityManager entities;
  @Inject private History history;
  @Inject private Event<ProgrammesChanged> announcements;
  @Inject private Clock clock;

  @Override
  public RecordKind kind() {
    return RecordKind.PROGRAMMES;
  }

  @Override
  public void undo(Undoing undoing) {
    undoing.inBatches(
        histories -> {
          List<Programme> programmes =
              new Listing<>(Programme.class, undoing.union().id())
                  .where("x.number IN :numbers", "numbers", List.copyOf(histories.keySet()))
                  .rows(entities, "x.number", Window.ALL);
          var changes = new ArrayList<Change>();
          for (Programme programme : programmes) {
            Rewind.Version now = versionOf(programme);
            undoing
                .targetOf(programme.number(), now, histories)
                .map(Rewind.Target::version)
                .filter(target -> !target.equals(now))
                .ifPresent(target -> changes.add(restore(undoing, programme, target)));
          }
          entities.flush();
          history.add(undoing.union(), kind(), changes);
          announcements.fire(new ProgrammesChanged(undoing.union(), programmes));
        });
  }

  private Change restore(Undoing undoing, Programme programme, Rewind.Version target) {
    var values = new EnumMap<ProgrammeField, @Nullable String>(ProgrammeField.class);
    ProgrammeField.STORED.forEach(
        field -> values.put(field, target.values().get(field.field().name())));
    Change.Action action = undoing.restored(!programme.isActive(), target.deleted());
    programme.setActive(!target.deleted());
    return new Change(
        programme.number(), undoing.into().id(), clock.instant(), action, programme.assign(values));
  }

  private static Rewind.Version versionOf(Programme programme) {
    var values = new HashMap<String, String>();
    ProgrammeField.STORED.forEach(
        field -> values.compute(field.field().name(), (name, none) -> programme.value(field)));
    return new Rewind.Version(values, !programme.isActive());
  }
}
