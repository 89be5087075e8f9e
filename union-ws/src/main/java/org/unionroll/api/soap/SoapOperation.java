package org.unionroll.api.soap;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unionroll.Refusal;
import org.unionroll.feed.RawRecord;
import org.unionroll.feed.RecordKind;
import org.unionroll.text.Text;

/** The operations of the WSDL. */
enum SoapOperation {
  UPLOAD_STUDENTS(RecordKind.STUDENTS, "student"),
  UPLOAD_PROGRAMMES(RecordKind.PROGRAMMES, "programme");

  static final String RECORD_LIMIT = "an upload is at most 1,000 records";

  private static final int MAX_RECORDS = 1000;

  private final RecordKind kind;
  private final String recordElement;

  SoapOperation(RecordKind kind, String recordElement) {
    this.kind = kind;
    this.recordElement = recordElement;
  }

  static SoapOperation named(String name) {
    return Arrays.stream(values())
        .filter(operation -> operation.key().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.invalid(
                    "there is no operation %s; the WSDL has %s"
                        .formatted(
                            XmlElement.tag(name),
                            Arrays.stream(values())
                                .map(SoapOperation::key)
                                .collect(Collectors.joining(" and ")))));
  }

  String key() {
    return Text.key(name());
  }

  RecordKind kind() {
    return kind;
  }

  /** Anything else in the request is refused, since skipping it could lose records in silence. */
  List<RawRecord> recordsIn(XmlElement request) {
    if (request.hasText()) {
      throw holdsOnlyRecords("text");
    }
    List<XmlElement> records = request.children();
    for (XmlElement record : records) {
      if (!record.name().equals(recordElement)) {
        throw holdsOnlyRecords(XmlElement.tag(record.name()));
      }
    }
    if (records.size() > MAX_RECORDS) {
      throw new Refusal(
          Refusal.Kind.TOO_LARGE, RECORD_LIMIT + ", and this one has " + records.size());
    }
    return IntStream.range(0, records.size())
        .mapToObj(i -> XmlRecords.read(i + 1, records.get(i)))
        .toList();
  }

  private Refusal holdsOnlyRecords(String found) {
    return Refusal.invalid(
        "%s must hold only %s elements, and this one holds %s"
            .formatted(key(), XmlElement.tag(recordElement), found));
  }
}
