package org.unionroll.student;

import java.util.List;
import org.unionroll.feed.ParsedRecord;
import org.unionroll.feed.RawRecord;
import org.unionroll.feed.ReadingContext;
import org.unionroll.feed.Traces;
import org.unionroll.text.Text;

/** One record of a batch, read and ready to be matched. */
record Incoming(ParsedRecord<StudentField> record, Instruction instruction, Sighting sighting) {
  static Incoming of(RawRecord raw, ReadingContext context) {
    ParsedRecord<StudentField> record = StudentShape.parse(raw, context);
    Instruction instruction = Instruction.of(raw);
    boolean wholeAndSound = instruction == Instruction.STORE && !record.hasFailed();
    return new Incoming(
        record,
        instruction,
        wholeAndSound ? Sighting.of(record::value) : StudentShape.sightingOf(raw, context));
  }

  /** Its keys as far as they are valid. Only these find a student to change. */
  Sighting asRead() {
    return record.hasFailed()
        ? sighting.withKeys(
            Text.keyOrNull(record.value(StudentField.ID)),
            Text.keyOrNull(record.value(StudentField.INSTITUTION_EMAIL)))
        : sighting;
  }

  static Traces keysOf(List<Incoming> records) {
    return Traces.of(
        records.stream().map(each -> each.sighting.id()),
        records.stream().map(each -> each.sighting.email()));
  }
}
