package org.unionroll.sheet;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import org.xml.sax.Attributes;

/**
 * Where a workbook keeps its parts, and how it counts days.
 *
 * @param sheet the first that is shown: a hidden one is not what its sender takes for the first
 */
record WorkbookContents(
    String sheet, int sheetsShown, String strings, String styles, boolean from1904) {
  static WorkbookContents of(WorkbookPackage zip) {
    Types types = zip.read("[Content_Types].xml", new Types());
    Book book = zip.read(types.workbook, new Book());
    String folder = types.workbook.substring(0, types.workbook.lastIndexOf('/') + 1);
    String links = folder + "_rels/" + types.workbook.substring(folder.length()) + ".rels";
    String sheet = zip.read(links, new Link(book.firstShown)).target;
    return new WorkbookContents(
        sheet.startsWith("/") ? sheet : folder + sheet,
        book.shown,
        types.strings,
        types.styles,
        book.from1904);
  }

  private static String value(Attributes attributes, String name) {
    return requireNonNullElse(attributes.getValue(name), "");
  }

  private static final class Types extends PartReader {
    private String workbook = "/xl/workbook.xml";
    private String strings = "/xl/sharedStrings.xml";
    private String styles = "/xl/styles.xml";

    @Override
    void opened(String element, Attributes attributes) {
      if (!element.equals("Override")) {
        return;
      }
      String type = value(attributes, "ContentType");
      String part = value(attributes, "PartName");
      if (type.endsWith(".sheet.main+xml") || type.endsWith(".sheet.macroEnabled.main+xml")) {
        workbook = part;
      } else if (type.endsWith(".spreadsheetml.sharedStrings+xml")) {
        strings = part;
      } else if (type.endsWith(".spreadsheetml.styles+xml")) {
        styles = part;
      }
    }
  }

  private static final class Book extends PartReader {
    private String firstShown = "";
    private int shown;
    private boolean from1904;

    @Override
    void opened(String element, Attributes attributes) {
      if (element.equals("workbookPr")) {
        from1904 |= isTrue(attributes.getValue("date1904"));
      } else if (element.equals("sheet")
          && !Set.of("hidden", "veryHidden").contains(value(attributes, "state"))
          && shown++ == 0) {
        for (int i = 0; i < attributes.getLength(); i++) {
          if (attributes.getQName(i).endsWith(":id")) {
            firstShown = attributes.getValue(i);
          }
        }
      }
    }
  }

  private static final class Link extends PartReader {
    private final String id;
    private String target = "";

    Link(String id) {
      this.id = id;
    }

    @Override
    void opened(String element, Attributes attributes) {
      if (element.equals("Relationship") && id.equals(attributes.getValue("Id"))) {
        target = value(attributes, "Target");
      }
    }
  }
}
