package org.unionroll.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.unionroll.text.Text;

/** Numbers rows before they are written, a block at a time, so that they can be written in bulk. */
@ApplicationScoped
public class Numbers {
  /** The step of each sequence in the migrations. */
  private static final int BLOCK = 100;

  /** The database's sequences. */
  public enum Sequence {
    STUDENT_UID,
    PROGRAMME_NUMBER
  }

  @Inject private BulkSql sql;

  private final Map<Sequence, Long> lastGiven = new EnumMap<>(Sequence.class);

  public synchronized long next(Sequence sequence) {
    long last = lastGiven.getOrDefault(sequence, 0L);
    long next = last % BLOCK == 0 ? startOfNewBlock(sequence) : last + 1;
    lastGiven.put(sequence, next);
    return next;
  }

  private long startOfNewBlock(Sequence sequence) {
    String query = "SELECT NEXT VALUE FOR " + Text.key(sequence.name());
    return sql.select(query, List.of(), row -> row.getLong(1)).get(0);
  }
}
