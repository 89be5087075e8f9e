package org.unionroll.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import org.unionroll.installation.Outages;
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

  private final Map<Sequence, Block> blocks = new EnumMap<>(Sequence.class);

  private record Block(long takenAtNanos, PrimitiveIterator.OfLong numbers) {
    /** A database that crashed before its next commit has forgotten giving the block out. */
    boolean isUsable() {
      return numbers.hasNext() && !Outages.anySince(takenAtNanos);
    }
  }

  public synchronized long next(Sequence sequence) {
    Block block = blocks.get(sequence);
    if (block == null || !block.isUsable()) {
      long now = System.nanoTime();
      long start = startOfNewBlock(sequence);
      block = new Block(now, LongStream.range(start, start + sequence.step).iterator());
      blocks.put(sequence, block);
    }
    return block.numbers.nextLong();
  }

  private long startOfNewBlock(Sequence sequence) {
    String query = "SELECT NEXT VALUE FOR " + Text.key(sequence.name());
    return sql.select(query, List.of(), row -> row.getLong(1)).get(0);
  }
}
