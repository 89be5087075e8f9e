package org.unionroll.api;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Writes SOAP 1.1 messages. The gate needs faults too, for calls that never reach the endpoint. */
public final class SoapEnvelope {
  public static final String NAMESPACE = "http://schemas.xmlsoap.org/soap/envelope/";
  public static final String MEDIA_TYPE = "text/xml";

  private static final String PREFIX = "soap";

  /** Writes what goes inside the Body. */
  @FunctionalInterface
  public interface Content {
    void writeTo(XMLStreamWriter xml) throws XMLStreamException;
  }

  private SoapEnvelope() {}

  public static String around(Content content) {
    var text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartElement(PREFIX, "Envelope", NAMESPACE);
      xml.writeNamespace(PREFIX, NAMESPACE);
      xml.writeStartElement(PREFIX, "Body", NAMESPACE);
      content.writeTo(xml);
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text.toString();
  }

  /** The code is one of SOAP's own four, such as Client. */
  public static String fault(String code, String cause) {
    return around(
        xml -> {
          xml.writeStartElement(PREFIX, "Fault", NAMESPACE);
          leaf(xml, "faultcode", PREFIX + ":" + code);
          // A cause may quote an HTTP header, which can hold characters that XML cannot.
          leaf(xml, "faultstring", cause.replaceAll("\\p{Cntrl}", " "));
          xml.writeEndElement();
        });
  }

  /** Writes an element that holds only text, or nothing if there is no value. */
  public static void leaf(XMLStreamWriter xml, String name, @Nullable Object value)
      throws XMLStreamException {
    if (value != null) {
      xml.writeStartElement(name);
      xml.writeCharacters(value.toString());
      xml.writeEndElement();
    }
  }
}
