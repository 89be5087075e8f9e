package org.unionroll.api.soap;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.sax.SAXSource;
import org.unionroll.Refusal;
import org.unionroll.text.Text;
import org.w3c.dom.CharacterData;
import org.w3c.dom.Comment;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element, known by its local name alone: hand-written requests often get namespaces wrong. */
record XmlElement(Element element) {
  private static final Set<String> XML_ITSELF =
      Set.of(
          XMLConstants.XMLNS_ATTRIBUTE_NS_URI,
          XMLConstants.XML_NS_URI,
          XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);

  static XmlElement rootOf(Source message) {
    if (message instanceof SAXSource events && events.getXMLReader() != null) {
      events.getXMLReader().setErrorHandler(new StopAtError());
    }
    var tree = new DOMResult();
    try {
      TransformerFactory.newDefaultInstance().newTransformer().transform(message, tree);
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
    return new XmlElement(((Document) tree.getNode()).getDocumentElement());
  }

  /** A name as a message quotes it. */
  static String tag(String name) {
    return "<" + Text.excerpt(name, 60) + ">";
  }

  String name() {
    return element.getLocalName();
  }

  List<XmlElement> children() {
    return nodes()
        .filter(Element.class::isInstance)
        .map(child -> new XmlElement((Element) child))
        .toList();
  }

  List<XmlElement> children(String name) {
    return children().stream().filter(child -> child.name().equals(name)).toList();
  }

  /** Its own text, without that of its children. */
  String text() {
    return nodes()
        .filter(node -> node instanceof CharacterData && !(node instanceof Comment))
        .map(Node::getNodeValue)
        .collect(Collectors.joining());
  }

  boolean hasText() {
    return !Text.clean(text()).isEmpty();
  }

  boolean isNil() {
    String nil = element.getAttributeNS(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil").strip();
    return nil.equals("true") || nil.equals("1");
  }

  /** Empty if it has no such attribute. */
  String attribute(String name) {
    return element.getAttribute(name);
  }

  /** Leaves out those that belong to XML itself, such as xmlns and xsi:type. */
  List<String> attributeNames() {
    if (!element.hasAttributes()) {
      return List.of();
    }
    NamedNodeMap attributes = element.getAttributes();
    return IntStream.range(0, attributes.getLength())
        .mapToObj(attributes::item)
        .filter(
            attribute -> !XML_ITSELF.contains(requireNonNullElse(attribute.getNamespaceURI(), "")))
        .map(Node::getLocalName)
        .toList();
  }

  private Stream<Node> nodes() {
    return Stream.iterate(element.getFirstChild(), Objects::nonNull, Node::getNextSibling);
  }

  /** Left to itself, Metro closes the envelope at an error, and the later records are lost. */
  private static final class StopAtError extends DefaultHandler {
    @Override
    public void error(SAXParseException e) {
      throw Refusal.invalid("the body is not well-formed XML");
    }

    @Override
    public void fatalError(SAXParseException e) {
      error(e);
    }
  }
}
