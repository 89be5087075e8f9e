package org.unionroll.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Streams one XML part of a workbook, by local names, and bounds all that the parser keeps. */
abstract class PartReader extends DefaultHandler {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_NAMES = 1000;

  /** The parser holds a whole tag, comment or CDATA section at once. */
  private static final int MAX_STRETCH = 4 * FileLimits.MAX_ROW_SIZE;

  private final Set<String> names = new HashSet<>();
  private final StringBuilder text = new StringBuilder();
  private boolean inText;
  private boolean inPhonetics;
  private int stretch;

  /** Ends the reading of a part early. */
  static final class Enough extends SAXException {
    private static final long serialVersionUID = 1L;
  }

  abstract void opened(String element, Attributes attributes) throws SAXException;

  void closed(String element) throws SAXException {}

  /** The text of the values and runs since this was last called. */
  final String takeText() {
    String taken = text.toString();
    text.setLength(0);
    return taken;
  }

  /** A number from 0 to the most that it may be. */
  static int number(@Nullable String digits, int most) {
    try {
      int number = Integer.parseInt(requireNonNullElse(digits, "").strip());
      if (number < 0 || number > most) {
        throw WorkbookPackage.damaged();
      }
      return number;
    } catch (NumberFormatException e) {
      throw WorkbookPackage.damaged();
    }
  }

  static boolean isTrue(@Nullable String flag) {
    return "1".equals(flag) || "true".equals(flag);
  }

  final void read(InputStream part) throws IOException, SAXException {
    parser()
        .parse(
            new FilterInputStream(part) {
              @Override
              public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                stretch += count;
                if (stretch > MAX_STRETCH) {
                  throw FileLimits.tooManyCharacters();
                }
                return count;
              }
            },
            this);
  }

  @Override
  public final void startElement(
      String namespace, String unused, String name, Attributes attributes) throws SAXException {
    stretch = 0;
    countName(name);
    for (int i = 0; i < attributes.getLength(); i++) {
      countName(attributes.getQName(i));
    }
    String element = localName(name);
    inPhonetics |= element.equals("rPh");
    inText = !inPhonetics && (element.equals("t") || element.equals("v"));
    opened(element, attributes);
  }

  @Override
  public final void endElement(String namespace, String unused, String name) throws SAXException {
    String element = localName(name);
    inPhonetics &= !element.equals("rPh");
    inText = false;
    closed(element);
  }

  @Override
  public final void characters(char[] more, int start, int length) {
    stretch = 0;
    if (inText) {
      if (text.length() + length > FileLimits.MAX_ROW_SIZE) {
        throw FileLimits.tooManyCharacters();
      }
      text.append(more, start, length);
    }
  }

  @Override
  public final void processingInstruction(String target, String data) {
    countName(target);
  }

  private void countName(String name) {
    if (names.add(name) && names.size() > MAX_NAMES) {
      throw WorkbookPackage.damaged();
    }
  }

  private static String localName(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private static SAXParser parser() {
    try {
      SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
      parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = parsers.newSAXParser();
      parser.setProperty("jdk.xml.maxElementDepth", Integer.toString(MAX_DEPTH));
      // With no DTD, only &amp; and its like are entities. JDK 24 and later would allow 100,000.
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException(e);
    }
  }
}
