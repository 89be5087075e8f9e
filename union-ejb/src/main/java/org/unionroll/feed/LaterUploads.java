package org.unionroll.feed;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unionroll.Internal;

/**
 * What uploads received after a waiting file have said of those whom its batch is about.
 *
 * @param fields the names of the fields that they sent, by uid or programme number
 * @param deletes the ids and addresses that they deleted in vain, each with its import
 * @param snapshots those that listed everyone, each with whom its rejected rows named
 */
@Internal
public record LaterUploads(
    Map<Long, Set<String>> fields, Map<RowKeys, Long> deletes, Map<Long, Traces> snapshots) {
  public static final LaterUploads NONE = new LaterUploads(Map.of(), Map.of(), Map.of());

  /** The warning of a row that gave way. */
  public static final String KEPT =
      "Some of a row was not applied, because an upload received after this one had already sent newer values";

  static final String STATE = "record_type";

  public boolean hasSent(long subject, Described field) {
    return fields.getOrDefault(subject, Set.of()).contains(field.field().name());
  }

  public boolean hasSentState(long subject) {
    return fields.getOrDefault(subject, Set.of()).contains(STATE);
  }

  /**
   * The import that would have removed someone, if only it had come upon them with these keys.
   *
   * @param wasCurrent if so, later snapshots have seen them, and left them for a reason
   */
  public Optional<Long> removerOf(long subject, RowKeys keys, boolean wasCurrent) {
    if (hasSentState(subject) || (deletes.isEmpty() && snapshots.isEmpty())) {
      return Optional.empty();
    }
    boolean listed =
        wasCurrent || snapshots.values().stream().anyMatch(rejected -> rejected.include(keys));
    return Stream.concat(
            keys.eachAlone().map(deletes::get).filter(Objects::nonNull),
            listed ? Stream.of() : snapshots.keySet().stream())
        .min(Comparator.naturalOrder());
  }
}
