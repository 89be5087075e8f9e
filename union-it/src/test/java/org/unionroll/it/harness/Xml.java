package org.unionroll.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An element of an answer. */
public record Xml(Element element) {
  public static Xml parse(byte[] document) {
    try {
      return new Xml(
          DocumentBuilderFactory.newDefaultNSInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(document))
              .getDocumentElement());
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new AssertionError(new String(document, UTF_8), e);
    }
  }

  /** Its descendants with this local name. */
  public List<Xml> all(String name) {
    NodeList found = element.getElementsByTagNameNS("*", name);
    return IntStream.range(0, found.getLength())
        .mapToObj(i -> new Xml((Element) found.item(i)))
        .toList();
  }

  public Xml one(String name) {
    List<Xml> found = all(name);
    assertThat(found).as(name).hasSize(1);
    return found.get(0);
  }

  public String text() {
    return element.getTextContent();
  }

  public String attribute(String name) {
    return element.getAttribute(name);
  }
}
