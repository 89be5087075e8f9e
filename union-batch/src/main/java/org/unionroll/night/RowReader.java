package org.unionroll.night;

import jakarta.batch.api.chunk.AbstractItemReader;
import jakarta.batch.runtime.context.JobContext;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.unionroll.upload.WaitingRows;

/** Reads the places of a file's waiting rows. The writer reads the rows, under the union's lock. */
@Named
@Dependent
public class RowReader extends AbstractItemReader {
  private static final int READ_AHEAD = 1000;

  @Inject private JobContext job;
  @Inject private FileRuns runs;

  private final Deque<WaitingRows.Place> ahead = new ArrayDeque<>();
  private int line;

  /** After a crash there is no checkpoint here, and none is needed: applied rows are gone. */
  @Override
  public void open(@Nullable Serializable checkpoint) {
    line = checkpoint instanceof Integer saved ? saved : 0;
  }

  @Override
  public @Nullable Object readItem() {
    if (ahead.isEmpty()) {
      ahead.addAll(runs.placesAfter(Claim.of(job), line, READ_AHEAD));
    }
    WaitingRows.Place next = ahead.poll();
    if (next != null) {
      line = next.line();
    }
    return next;
  }

  @Override
  public Serializable checkpointInfo() {
    return line;
  }
}
