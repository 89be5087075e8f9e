package org.unionroll.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import org.unionroll.text.Text;

/** Numbers rows before they are written, a block at a time, so that they can be written in bulk. */
@ApplicationScoped
public class Numbers {
  /** The database's sequences. */
  public enum Sequence {
    STUDENT_UID(1000),
    PROGRAMME_NUMBER(100);

    /** As in the migrations. */
    private final int step;

    Sequence(int step) {
      this.step = step;
    }
  }

  @Inject private BulkSql sql;

  private final Map<Sequence, PrimitiveIterator.OfLong> blocks = new EnumMap<>(Sequence.class);

  public synchronized long next(Sequence sequence) {
    PrimitiveIterator.OfLong block = blocks.get(sequence);
    if (block == null || !block.hasNext()) {
      long start = startOfNewBlock(sequence);
      block = LongStream.range(start, start + sequence.step).iterator();
      blocks.put(sequence, block);
    }
    return block.nextLong();
  }

  private long startOfNewBlock(Sequence sequence) {
    String query = "SELECT NEXT VALUE FOR " + Text.key(sequence.name());
    return sql.select(query, List.of(), row -> row.getLong(1)).get(0);
  }
}
