package org.unionroll.it.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.FileImport.HEADER;
import static org.unionroll.it.harness.FileImport.row;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Answer;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.Scratch;
import org.unionroll.it.harness.TestUnion;

class ErrorReportIT {
  private static final String FILE =
      """
      Autumn intake
      ID;Forename;Surname;DOB;Institution Email;End date;Record type;Department;Note
      U1;Ann;Peters;03/04/2001;ann@fibchester.example;30/06/2099;New
      0012;Siân;;03/04/2001;sian@fibchester.example;30/06/2099;New;-CS;=1+1
      """;

  private final TestUnion union = Product.emptyUnion();

  @Test
  void aReportHoldsTheRejectedRowsAndWorksWhenCorrected() {
    String report = FileImport.students(union, FILE).run().report("csv").text();
    assertThat(report)
        .isEqualTo(
            "\uFEFFID,Forename,Surname,DOB,Institution Email,End date,Record type,Department,Note,error_line,errors\r\n"
                + "0012,Siân,,03/04/2001,sian@fibchester.example,30/06/2099,New,'-CS,'=1+1,4,ERR103 INVALID: user surname can't be blank\r\n");

    var again = FileImport.students(union, report.replace("Siân,,", "Siân,Ng,")).run();
    assertThat(again.totals()).isEqualTo("total=1 created=1");
    assertThat(again.notices()).containsExactly("Unknown columns were ignored: Note");
    assertThat(union.students().get(1).getString("department")).isEqualTo("-CS");
  }

  @Test
  void aReportOfAReportHasItsTwoColumnsOnce() {
    String report =
        FileImport.students(
                union,
                HEADER
                    + row("U1")
                    + row("U2").replace("Ann", "")
                    + row("U3").replace("New", "New,stray"))
            .run()
            .report("csv")
            .text();
    var again = FileImport.students(union, report.replace("U2,,", "U2,Bo,")).run();
    assertThat(again.notices()).isEmpty();
    assertThat(again.report("csv").text().lines())
        .satisfiesExactly(
            header -> assertThat(header).endsWith(",record_type,error_line,errors"),
            row ->
                assertThat(row)
                    .startsWith("U3,")
                    .contains(",New,3,", "more filled cells")
                    .endsWith(",stray"));
  }

  @Test
  void theWorkbookHasTextCellsAndCanBeSentBackAsItIs() throws IOException {
    long holder = union.send(Fields.student("0012").with("library_card", "L1")).stored();
    byte[] report =
        FileImport.students(
                union,
                HEADER.replace("\r", ",library_card,department\r")
                    + row("U1")
                    + row("007").replace("New", "New,L1,=A1"))
            .run()
            .report("xlsx")
            .bytes();
    try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(report))) {
      Cell id = workbook.getFirstSheet().read().get(1).getCell(0);
      assertThat(id.getType()).isEqualTo(CellType.STRING);
      assertThat(id.getText()).isEqualTo("007");
    }
    assertThat(numberFormatOf(report, "A2")).isEqualTo("@");

    assertThat(union.send(Fields.student("0012").with("library_card", "")).stored())
        .isEqualTo(holder);
    assertThat(FileImport.students(union, report).run().totals()).isEqualTo("total=1 created=1");
    assertThat(union.students().get(2).getString("department")).isEqualTo("=A1");
  }

  /** The library's reader leaves out the format of an inline string. */
  private static String numberFormatOf(byte[] workbook, String cell) throws IOException {
    try (var zip =
        FileSystems.newFileSystem(
            Files.write(Scratch.folder("report").resolve("errors.xlsx"), workbook))) {
      int style =
          Integer.parseInt(
              Jsoup.parse(Scratch.read(zip.getPath("xl/worksheets/sheet1.xml")), Parser.xmlParser())
                  .expectFirst("c[r=" + cell + "]")
                  .attr("s"));
      var styles = Jsoup.parse(Scratch.read(zip.getPath("xl/styles.xml")), Parser.xmlParser());
      String format = styles.select("cellXfs > xf").get(style).attr("numFmtId");
      return styles.expectFirst("numFmt[numFmtId=" + format + "]").attr("formatCode");
    }
  }

  @Test
  void aRequestHasAReportToo() {
    Answer answer =
        union
            .api()
            .post(
                TestUnion.STUDENTS, Fields.json(List.of(Fields.student("U1").with("gender", "?"))));
    String report =
        new FileImport(union.api(), Long.parseLong(answer.header("X-Import-Id")))
            .report("csv")
            .text();
    assertThat(FileImport.students(union, report.replace(",?,", ",F,")).run().totals())
        .isEqualTo("total=1 created=1");
  }

  @Test
  void anErasureClearsWaitingFilesAndReportsOfItsOwnUnionOnly() {
    String text = HEADER + row("U1") + row("U2").replace("Ann", "") + row("U3");
    var finished = FileImport.students(union, text).run();
    var waiting = FileImport.students(union, text);
    var elsewhere = FileImport.students(Product.emptyUnion(), text);

    union.send(
        List.of(
            Fields.of("id", "u2", "record_type", "Permanent_delete"),
            Fields.of(
                "institution_email", "U3@fibchester.example", "record_type", "Permanent_delete")));

    assertThat(finished.report("csv").text().lines()).hasSize(1);
    assertThat(waiting.run().totals()).isEqualTo("total=1 unchanged=1");
    assertThat(waiting.notices()).singleElement().asString().contains("erased", "lines 3, 4");
    assertThat(union.ids()).containsExactly("U1");
    assertThat(elsewhere.run().totals()).isEqualTo("total=3 created=2 failure=1");
  }

  @Test
  void laterRowsOfTheFileThatErasesSomeoneStillApply() {
    String between =
        IntStream.range(0, 600).mapToObj(i -> row("F" + i)).collect(Collectors.joining());
    var file =
        FileImport.students(
                union,
                HEADER
                    + row("U1")
                    + row("U1").replace("Ann", "")
                    + "U1,,,,,,Permanent_delete\n"
                    + between
                    + row("U1"))
            .run();
    assertThat(file.totals()).isEqualTo("total=604 created=602 deleted=1 failure=1");
    assertThat(file.report("csv").text().lines()).hasSize(1);
  }
}
