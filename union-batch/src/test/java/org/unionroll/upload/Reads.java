package org.unionroll.upload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.unionroll.feed.Field;
import org.unionroll.feed.RawRecord;
import org.unionroll.feed.Reading;
import org.unionroll.feed.ReadingContext;
import org.unionroll.feed.RecordKind;
import org.unionroll.programme.ProgrammeShape;
import org.unionroll.student.StudentShape;
import org.unionroll.tenant.IdPattern;

/** A students file as an upload reads it, with no database. */
record Reads(List<Map<String, String>> records, List<Integer> lines, List<String> notices) {
  private static final ReadingContext CONTEXT =
      new ReadingContext(LocalDate.of(2030, 1, 15), IdPattern.of(""), IdPattern.of(""));

  static Reads of(String text) {
    return of(text.getBytes(UTF_8));
  }

  static Reads of(byte[] file) {
    var shape = new StudentShape();
    try (Spool spool = Spool.create()) {
      spool.fill(new ByteArrayInputStream(file));
      Table table =
          Table.open(
              spool.file(),
              RecordKind.STUDENTS,
              kind -> kind == RecordKind.STUDENTS ? shape : new ProgrammeShape(),
              CONTEXT);
      var reads =
          new Reads(
              new ArrayList<>(), new ArrayList<>(), Inspection.of(table, shape, CONTEXT).notices());
      table.read(row -> reads.add(table.header().recordOf(row), shape));
      return reads;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A good record as its standard values, and a bad one as its errors by code. */
  private void add(RawRecord record, StudentShape shape) {
    var values = new TreeMap<String, String>();
    shape.check(record, CONTEXT).forEach(error -> values.put(error.code(), error.message()));
    if (values.isEmpty()) {
      for (Field field : shape.fields()) {
        if (record.text(field.name()) != null
            && field.read(record.values().get(field.name()), CONTEXT)
                instanceof Reading.Value value) {
          values.put(field.name(), value.text());
        }
      }
    }
    records.add(values);
    lines.add(record.line());
  }
}
