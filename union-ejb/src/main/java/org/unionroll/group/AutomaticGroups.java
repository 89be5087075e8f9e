package org.unionroll.group;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unionroll.programme.ProgrammesChanged;
import org.unionroll.storage.KeyIndex;
import org.unionroll.storage.Queries;
import org.unionroll.student.StudentsChanged;
import org.unionroll.tenant.Union;
import org.unionroll.tenant.UnionCreated;

/** Keeps the groups that nobody makes by hand: the built-in ones, and one for each programme. */
@ApplicationScoped
class AutomaticGroups {
  private static final KeyIndex BY_PROGRAMME =
      new KeyIndex("user_group", "user_group_programme", "programme_key");

  @PersistenceContext private EntityManager entities;
  @Inject private Queries queries;
  @Inject private KnownProgrammes known;
  @Inject private Event<KnownProgrammes.Grouped> news;

  void addBuiltIn(@Observes UnionCreated created) {
    for (UserGroup.Basis basis : UserGroup.Basis.values()) {
      if (basis.isBuiltIn()) {
        entities.persist(new UserGroup(created.union(), basis));
        entities.flush();
      }
    }
  }

  /** Until its programme arrives, a group is named after the id. */
  void addForStudents(@Observes StudentsChanged changed) {
    long unionId = changed.union().id();
    var unknown = new LinkedHashMap<>(changed.programmeIds());
    unknown.keySet().removeIf(key -> known.hasGroup(unionId, key));
    if (!unknown.isEmpty()) {
      addMissing(changed.union(), unknown);
      news.fire(new KnownProgrammes.Grouped(unionId, unknown.keySet()));
    }
  }

  void nameAfterProgrammes(@Observes ProgrammesChanged changed) {
    var names = new LinkedHashMap<String, String>();
    changed.programmes().forEach(programme -> names.put(programme.idKey(), programme.name()));
    Set<String> existing = addMissing(changed.union(), names);
    queries.batch(
        "UPDATE user_group SET name = ? WHERE programme_key = ? AND union_id = ?",
        existing,
        key -> List.of(requireNonNull(names.get(key)), key, changed.union().id()));
  }

  /** Gives the keys that had a group already. */
  private Set<String> addMissing(Union union, Map<String, String> namesByKey) {
    Set<String> existing =
        Set.copyOf(
            queries.selectAll(
                BY_PROGRAMME.lookUps("programme_key", union.id(), namesByKey.keySet()),
                row -> row.getString(1)));
    queries.insert(
        "user_group (union_id, basis, programme_key, name)",
        namesByKey.entrySet().stream().filter(group -> !existing.contains(group.getKey())).toList(),
        group ->
            List.of(
                union.id(), UserGroup.Basis.PROGRAMME.name(), group.getKey(), group.getValue()));
    return existing;
  }
}
