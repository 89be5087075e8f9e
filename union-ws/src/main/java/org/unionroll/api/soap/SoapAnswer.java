package org.unionroll.api.soap;

import static org.unionroll.api.SoapEnvelope.leaf;

import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.unionroll.api.SoapEnvelope;
import org.unionroll.feed.Feed;
import org.unionroll.feed.Outcome;
import org.unionroll.feed.RawRecord;
import org.unionroll.feed.RecordError;
import org.unionroll.feed.RecordKind;

/** The answer to a SOAP upload: the totals, and one result for each record. */
record SoapAnswer(SoapOperation operation, List<RawRecord> records, Feed.Receipt receipt)
    implements SoapEnvelope.Content {
  @Override
  public void writeTo(XMLStreamWriter xml) throws XMLStreamException {
    xml.writeStartElement(operation.key() + "Response");
    xml.writeDefaultNamespace(FeedEndpoint.NAMESPACE);
    leaf(xml, "total", receipt.upload().total());
    leaf(xml, "success", receipt.upload().success());
    leaf(xml, "failure", receipt.upload().failure());
    for (int i = 0; i < records.size(); i++) {
      writeResult(xml, records.get(i), receipt.outcomes().get(i));
    }
    xml.writeEndElement();
  }

  private void writeResult(XMLStreamWriter xml, RawRecord record, Outcome outcome)
      throws XMLStreamException {
    xml.writeStartElement("result");
    leaf(xml, "id", record.text("id"));
    if (operation.kind() == RecordKind.STUDENTS) {
      leaf(xml, "institution_email", record.text("institution_email"));
      leaf(xml, "uid", outcome.uid());
    }
    leaf(xml, "status", outcome.status());
    for (RecordError error : outcome.errors()) {
      xml.writeStartElement("error");
      leaf(xml, "error_code", error.code());
      leaf(xml, "error_message", error.message());
      xml.writeEndElement();
    }
    for (String warning : outcome.warnings()) {
      leaf(xml, "warning", warning);
    }
    xml.writeEndElement();
  }
}
