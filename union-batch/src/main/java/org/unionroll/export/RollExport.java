package org.unionroll.export;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.unionroll.access.Caller;
import org.unionroll.election.Amendments;
import org.unionroll.election.Post;
import org.unionroll.election.Rolls;
import org.unionroll.eligibility.Person;
import org.unionroll.report.Download;
import org.unionroll.sheet.SheetFormat;
import org.unionroll.sheet.SheetWriter;

/** A frozen roll as a file, and the amendments that stand beside it as another. */
@ApplicationScoped
public class RollExport {
  private static final int ROWS_HELD = 2000;

  @Inject private Rolls rolls;
  @Inject private Amendments amendments;

  /** Its first two columns, row by row, are the lines from which the roll's hash was made. */
  public Download roll(Caller caller, long electionId, SheetFormat format) {
    List<Post> posts = rolls.beginExport(caller, electionId);
    return new Download(
        "roll-" + electionId,
        format,
        out -> {
          // Closed only when whole, so that a failure cannot leave a file that looks it.
          SheetWriter sheet = format.open(out, headings());
          for (Post post : posts) {
            write(caller, post, sheet);
          }
          sheet.close();
        });
  }

  public Download amendments(Caller caller, long electionId, SheetFormat format) {
    List<List<String>> rows =
        amendments.export(caller, electionId).stream()
            .map(
                amendment ->
                    cells(
                        amendment.entry(),
                        amendment.action().key(),
                        requireNonNullElse(amendment.reason(), ""),
                        amendment.madeAt().truncatedTo(ChronoUnit.SECONDS).toString()))
            .toList();
    return Download.ofRows(
        "amendments-" + electionId, format, headings("action", "reason", "made_at"), rows);
  }

  private void write(Caller caller, Post post, SheetWriter sheet) throws IOException {
    List<Rolls.Entry> entries = rolls.after(caller, post, 0, ROWS_HELD);
    while (!entries.isEmpty()) {
      for (Rolls.Entry entry : entries) {
        sheet.write(cells(entry));
      }
      entries =
          entries.size() < ROWS_HELD
              ? List.of()
              : rolls.after(caller, post, entries.get(ROWS_HELD - 1).person().uid(), ROWS_HELD);
    }
  }

  private static List<String> headings(String... more) {
    return Stream.of(List.of("post_id"), Person.HEADINGS, List.of("post"), List.of(more))
        .flatMap(List::stream)
        .toList();
  }

  private static List<String> cells(Rolls.Entry entry, String... more) {
    return Stream.of(
            List.of(Long.toString(entry.postId())),
            entry.person().cells(),
            List.of(entry.post()),
            List.of(more))
        .flatMap(List::stream)
        .toList();
  }
}
