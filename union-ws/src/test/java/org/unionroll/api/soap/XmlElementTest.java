package org.unionroll.api.soap;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import javax.xml.transform.sax.SAXSource;
import org.junit.jupiter.api.Test;
import org.unionroll.Refusal;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

class XmlElementTest {
  /** Does as Metro does when its parser fails: reports the error, then closes the envelope. */
  private static final class CutShort extends XMLFilterImpl {
    @Override
    public void parse(InputSource unused) throws SAXException {
      startDocument();
      startElement("", "Envelope", "Envelope", new AttributesImpl());
      error(new SAXParseException("A value that must not be quoted", null));
      endElement("", "Envelope", "Envelope");
      endDocument();
    }

    @Override
    public void setFeature(String name, boolean value) {}

    @Override
    public void setProperty(String name, Object value) {}
  }

  @Test
  void aMessageThatTheRuntimeCutShortIsRefused() {
    assertThatThrownBy(() -> XmlElement.rootOf(new SAXSource(new CutShort(), new InputSource())))
        .rootCause()
        .isInstanceOf(Refusal.class)
        .hasMessage("the body is not well-formed XML");
  }
}
