package org.unionroll.night;

import jakarta.batch.api.chunk.AbstractItemWriter;
import jakarta.batch.runtime.context.JobContext;
import jakarta.ejb.EJBException;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.unionroll.installation.Outages;
import org.unionroll.upload.WaitingRows;

/** Feeds a chunk of rows to the intake that every channel shares. */
@Named
@Dependent
public class RowWriter extends AbstractItemWriter {
  private static final Logger LOG = Logger.getLogger(RowWriter.class.getName());
  private static final int MAX_CHARACTERS = 2_000_000;

  @Inject private JobContext job;
  @Inject private FileRuns runs;

  @Override
  public void writeItems(List<Object> items) {
    write(Claim.of(job), items.stream().map(WaitingRows.Place.class::cast).toList());
  }

  /** Halves a chunk that is too large or that fails, so that a bad row rejects only itself. */
  private void write(Claim claim, List<WaitingRows.Place> places) {
    int first = places.get(0).line();
    if (places.size() == 1) {
      // The second try is for a passing fault that was not known for one.
      if (IntStream.range(0, 2).noneMatch(attempt -> applied(claim, first, first))) {
        runs.reject(claim, first);
      }
    } else if (places.stream().mapToLong(WaitingRows.Place::size).sum() > MAX_CHARACTERS
        || !applied(claim, first, places.get(places.size() - 1).line())) {
      write(claim, places.subList(0, places.size() / 2));
      write(claim, places.subList(places.size() / 2, places.size()));
    }
  }

  private boolean applied(Claim claim, int firstLine, int lastLine) {
    try {
      runs.apply(claim, firstLine, lastLine);
      return true;
    } catch (EJBException e) {
      if (Outages.explain(e)) {
        // No row is to blame. The run ends, and the dispatcher starts it again.
        throw e;
      }
      LOG.warning(
          () ->
              "Lines %d to %d of import %d failed; the server's log has the cause"
                  .formatted(firstLine, lastLine, claim.importId()));
      return false;
    }
  }
}
