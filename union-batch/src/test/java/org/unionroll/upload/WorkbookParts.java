package org.unionroll.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A workbook as its XML, which can say what no library would write. */
record WorkbookParts(Map<String, String> parts) {
  static final String SHEET = "xl/worksheets/sheet1.xml";
  static final String STRINGS = "xl/sharedStrings.xml";
  static final String BOOK = "xl/workbook.xml";

  /** A header and one student, with each type of cell. */
  static final WorkbookParts VALID =
      new WorkbookParts(
          Map.of(
              "[Content_Types].xml",
              "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
              BOOK,
              "<workbook xmlns:r='r'><workbookPr date1904='0'/><sheets><sheet state='hidden' r:id='b'/><sheet r:id='a'/></sheets></workbook>",
              "xl/_rels/workbook.xml.rels",
              "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/></Relationships>",
              "xl/styles.xml",
              """
              <styleSheet><numFmts><numFmt numFmtId='164' formatCode='0000'/></numFmts>
              <cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></styleSheet>""",
              STRINGS,
              """
              <sst><si><t>id</t></si><si><t>forename</t></si><si><t>surname</t></si><si><t>dob</t></si>
              <si><t>institution_email</t></si><si><t>end_date</t></si><si><t>record_type</t></si>
              <si><r><t>Z</t></r> <r><t>oë</t></r><rPh><t>ゾエ</t></rPh></si></sst>""",
              SHEET,
              """
              <worksheet><sheetData><row r='1'><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='s'><v>2</v></c>
              <c t='s'><v>3</v></c><c t='s'><v>4</v></c><c t='s'><v>5</v></c><c t='s'><v>6</v></c></row>
              <row r='2'><c r='A2' s='2'><v>71</v></c><c r='B2' t='s'><v>7</v></c><c t='b'><v>1</v></c>
              <c s='1'><v>37380.5</v></c><c t='str'><f>A2</f><v>zoe@fibchester.example</v></c>
              <c t='d'><v>2033-06-30T00:00:00</v></c><c r='G2' t='inlineStr'><is><t>New</t></is></c></row>
              </sheetData></worksheet>"""));

  WorkbookParts with(String part, String xml) {
    var changed = new HashMap<>(parts);
    changed.put(part, xml);
    return new WorkbookParts(changed);
  }

  WorkbookParts replacing(String part, String old, String xml) {
    assertThat(parts.get(part)).contains(old);
    return with(part, parts.get(part).replace(old, xml));
  }

  byte[] zipped() {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
        var entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(LocalDate.of(2030, 1, 15).atStartOfDay());
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
