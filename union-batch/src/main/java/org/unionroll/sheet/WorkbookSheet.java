package org.unionroll.sheet;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unionroll.feed.Headings;

/**
 * The sheets of an .xlsx workbook that have the header, as one table. They are read with the JDK's
 * parser because the readers of fastexcel and Apache POI keep every shared text on the heap.
 */
final class WorkbookSheet implements Sheet {
  private static final int ROWS_SEARCHED = 50;

  /**
   * A later sheet's rows are numbered from a multiple of this, so that each keeps its last digits.
   */
  private static final int LINE_STEP = 10_000;

  private final Path file;
  private final ToIntFunction<List<String>> headerScore;
  private final Set<String> notices = new LinkedHashSet<>();

  // Both are found at the first reading, and kept for the others.
  private @Nullable List<Top> chosen;
  private final Map<String, MergedCells> merges = new HashMap<>();

  /** A sheet, with whichever of its first rows is most like a header. */
  private record Top(WorkbookContents.Tab tab, int line, List<String> cells, int score) {}

  WorkbookSheet(Path file, ToIntFunction<List<String>> headerScore) {
    this.file = file;
    this.headerScore = headerScore;
  }

  @Override
  public String description() {
    return "An Excel workbook";
  }

  @Override
  public boolean isWorkbook() {
    return true;
  }

  @Override
  public List<String> notices() {
    return List.copyOf(notices);
  }

  @Override
  public void read(Predicate<SheetRow> reader) throws IOException {
    try (WorkbookPackage zip = WorkbookPackage.open(file);
        var texts = new ScratchBytes();
        var ends = new ScratchBytes()) {
      WorkbookContents contents = WorkbookContents.of(zip);
      var formats = new NumberFormats();
      if (zip.has(contents.styles())) {
        zip.read(contents.styles(), formats);
      }
      var text =
          new CellText(
              new SharedStrings(zip, contents.strings(), texts, ends),
              formats,
              contents.from1904());
      if (chosen == null) {
        chosen = choose(zip, text, contents.sheets());
      }
      var joined = new Joiner(reader);
      for (Top top : chosen) {
        if (joined.wantsMore) {
          joined.begin(top);
          String part = top.tab().part();
          var rows =
              new WorkbookRows(
                  text, merges.computeIfAbsent(part, none -> MergedCells.of(zip, part)), joined);
          zip.readSheet(part, rows);
          if (rows.hasReadHiddenRows()) {
            notices.add("Rows that are hidden or filtered out in the workbook were read too");
          }
        }
      }
    }
  }

  private List<Top> choose(WorkbookPackage zip, CellText text, List<WorkbookContents.Tab> sheets) {
    if (sheets.size() == 1) {
      return List.of(new Top(sheets.get(0), 0, List.of(), 0));
    }
    List<Top> tops = sheets.stream().map(tab -> topOf(zip, text, tab)).toList();
    int best = tops.stream().mapToInt(Top::score).max().orElseThrow();
    Top first = tops.stream().filter(top -> top.score() == best).findFirst().orElseThrow();
    List<Top> same =
        tops.stream()
            .filter(top -> top.equals(first) || (best > 0 && top.cells().equals(first.cells())))
            .toList();
    List<Top> others = tops.stream().filter(top -> !same.contains(top)).toList();
    notices.add(
        "Sheets read: "
            + namesOf(same)
            + (others.isEmpty()
                ? ""
                : ". Not read, because they do not have the same header: " + namesOf(others)));
    return same;
  }

  private Top topOf(WorkbookPackage zip, CellText text, WorkbookContents.Tab tab) {
    var best = new AtomicReference<>(new Top(tab, 0, List.of(), 0));
    var seen = new AtomicInteger();
    zip.readSheet(
        tab.part(),
        new WorkbookRows(
            text,
            new MergedCells(),
            row -> {
              int score = headerScore.applyAsInt(row.cells());
              if (score > requireNonNull(best.get()).score()) {
                best.set(
                    new Top(
                        tab,
                        row.line(),
                        row.cells().stream().map(Headings::nameOf).toList(),
                        score));
              }
              return seen.incrementAndGet() < ROWS_SEARCHED;
            }));
    return requireNonNull(best.get());
  }

  private static String namesOf(List<Top> sheets) {
    return sheets.stream().map(top -> top.tab().name()).collect(Collectors.joining(", "));
  }

  /** Hands on the rows of one sheet after another, with line numbers that only rise. */
  private final class Joiner implements Predicate<SheetRow> {
    private final Predicate<SheetRow> reader;
    private boolean wantsMore = true;
    private int lastLine;
    private int offset;
    private int headerLine;

    Joiner(Predicate<SheetRow> reader) {
      this.reader = reader;
    }

    void begin(Top top) {
      if (lastLine > 0) {
        offset = (lastLine / LINE_STEP + 1) * LINE_STEP;
        headerLine = top.line();
        notices.add("Row 1 of the sheet " + top.tab().name() + " is called line " + (offset + 1));
      }
    }

    /** A later sheet's title and header are left out, but not a record that stands above them. */
    @Override
    public boolean test(SheetRow row) {
      if (row.line() <= headerLine && row.cells().stream().noneMatch(cell -> cell.contains("@"))) {
        return true;
      }
      lastLine = offset + row.line();
      wantsMore = reader.test(offset == 0 ? row : new SheetRow(lastLine, row.cells()));
      return wantsMore;
    }
  }
}
