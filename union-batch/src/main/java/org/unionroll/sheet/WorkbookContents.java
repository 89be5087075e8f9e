package org.unionroll.sheet;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unionroll.text.Text;
import org.xml.sax.Attributes;

/**
 * Where a workbook keeps its parts, and how it counts days.
 *
 * @param sheets those that are shown: a hidden one is not what its sender means to send
 */
record WorkbookContents(List<Tab> sheets, String strings, String styles, boolean from1904) {
  private static final int MAX_SHEETS = 100;

  /** A sheet's name, and the part that holds it. */
  record Tab(String name, String part) {}

  static WorkbookContents of(WorkbookPackage zip) {
    Types types = zip.read("[Content_Types].xml", new Types());
    Book book = zip.read(types.workbook, new Book());
    String folder = types.workbook.substring(0, types.workbook.lastIndexOf('/') + 1);
    String links = folder + "_rels/" + types.workbook.substring(folder.length()) + ".rels";
    Map<String, String> targets = zip.read(links, new Links(book.nameById.keySet())).targets;
    var sheets = new ArrayList<Tab>();
    book.nameById.forEach(
        (id, name) -> {
          String target = targets.getOrDefault(id, "");
          sheets.add(new Tab(name, target.startsWith("/") ? target : folder + target));
        });
    // Two sheets that are one part could multiply a file past its limits.
    if (sheets.isEmpty()
        || sheets.stream().map(tab -> Text.key(tab.part())).distinct().count() < sheets.size()) {
      throw WorkbookPackage.damaged();
    }
    return new WorkbookContents(sheets, types.strings, types.styles, book.from1904);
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
    private final Map<String, String> nameById = new LinkedHashMap<>();
    private boolean from1904;

    @Override
    void opened(String element, Attributes attributes) {
      if (element.equals("workbookPr")) {
        from1904 |= isTrue(attributes.getValue("date1904"));
      } else if (element.equals("sheet")
          && !Set.of("hidden", "veryHidden").contains(value(attributes, "state"))) {
        if (nameById.size() == MAX_SHEETS) {
          throw FileLimits.past(MAX_SHEETS + " sheets");
        }
        for (int i = 0; i < attributes.getLength(); i++) {
          if (attributes.getQName(i).endsWith(":id")) {
            nameById.put(attributes.getValue(i), Text.excerpt(value(attributes, "name"), 40));
          }
        }
      }
    }
  }

  private static final class Links extends PartReader {
    private final Set<String> ids;
    private final Map<String, String> targets = new HashMap<>();

    Links(Set<String> ids) {
      this.ids = ids;
    }

    @Override
    void opened(String element, Attributes attributes) {
      if (element.equals("Relationship") && ids.contains(value(attributes, "Id"))) {
        targets.put(value(attributes, "Id"), value(attributes, "Target"));
      }
    }
  }
}
