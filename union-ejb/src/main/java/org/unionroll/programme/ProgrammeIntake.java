package org.unionroll.programme;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import org.unionroll.feed.History;
import org.unionroll.feed.Import;
import org.unionroll.feed.Intake;
import org.unionroll.feed.Outcome;
import org.unionroll.feed.ParsedRecord;
import org.unionroll.feed.RawRecord;
import org.unionroll.feed.ReadingContext;
import org.unionroll.feed.RecordKind;
import org.unionroll.feed.RecordShape;
import org.unionroll.storage.Numbers;
import org.unionroll.tenant.Union;
import org.unionroll.text.Text;

/** Applies a batch of programme records. */
@ApplicationScoped
public class ProgrammeIntake implements Intake {
  @PersistenceContext private EntityManager entities;
  @Inject private Numbers numbers;
  @Inject private History history;
  @Inject private Event<ProgrammesChanged> announcements;
  @Inject private Clock clock;

  @Override
  public RecordKind kind() {
    return RecordKind.PROGRAMMES;
  }

  @Override
  public RecordShape shape() {
    return new ProgrammeShape();
  }

  @Override
  public List<Outcome> accept(Union union, Import into, List<RawRecord> records) {
    var context = ReadingContext.of(union, clock);
    var parsed = records.stream().map(raw -> ProgrammeShape.parse(raw, context)).toList();
    var catalogue =
        new Catalogue(
            load(union, parsed),
            key -> new Programme(union, numbers.next(Numbers.Sequence.PROGRAMME_NUMBER), key),
            into.id(),
            clock.instant());
    List<Outcome> outcomes = parsed.stream().map(catalogue::apply).toList();
    catalogue.changed().forEach(entities::persist);
    entities.flush();
    history.add(union, kind(), catalogue.changes());
    announcements.fire(new ProgrammesChanged(union, catalogue.changed()));
    return outcomes;
  }

  private List<Programme> load(Union union, List<ParsedRecord<ProgrammeField>> records) {
    List<String> keys =
        records.stream()
            .map(record -> record.value(ProgrammeField.ID))
            .filter(Objects::nonNull)
            .map(Text::key)
            .distinct()
            .toList();
    if (keys.isEmpty()) {
      return List.of();
    }
    return entities
        .createQuery(
            "SELECT p FROM Programme p WHERE p.unionId = :unionId AND p.idKey IN :keys",
            Programme.class)
        .setParameter("unionId", union.id())
        .setParameter("keys", keys)
        .getResultList();
  }
}
