package org.unionroll.api.soap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unionroll.feed.RawRecord;
import org.unionroll.feed.RawValue;

/** Reads a record's element. An absent field, an empty one and an unreadable one stay distinct. */
final class XmlRecords {
  private static final RawValue NIL_WITH_VALUE =
      new RawValue.Unreadable("is marked xsi:nil, but has a value");
  private static final RawValue ONLY_ATTRIBUTES =
      new RawValue.Unreadable("has attributes but no text; a value goes between the tags");

  private XmlRecords() {}

  static RawRecord read(int place, XmlElement record) {
    return record.hasText()
        ? RawRecord.faulty(place, "the record holds text outside its fields' elements")
        : RawRecord.of(place, fieldsOf(record));
  }

  private static Map<String, RawValue> fieldsOf(XmlElement parent) {
    var fields = new LinkedHashMap<String, RawValue>();
    // No field has such a name, so the sender is warned that the attribute was ignored.
    parent.attributeNames().forEach(name -> fields.put("@" + name, ONLY_ATTRIBUTES));
    for (XmlElement field : parent.children()) {
      fields.merge(
          field.name(),
          valueOf(field),
          (first, second) -> first.equals(second) ? first : RawValue.SENT_TWICE);
    }
    return fields;
  }

  private static RawValue valueOf(XmlElement field) {
    List<XmlElement> children = field.children();
    if (children.isEmpty() && !field.hasText()) {
      // Taken as blank, <gender value="F"/> or an href would clear the stored value.
      return field.isNil() || field.attributeNames().isEmpty()
          ? new RawValue.Plain("")
          : ONLY_ATTRIBUTES;
    }
    if (field.isNil()) {
      return NIL_WITH_VALUE;
    }
    if (children.isEmpty()) {
      return new RawValue.Plain(field.text());
    }
    boolean isList =
        !field.hasText()
            && children.stream()
                .allMatch(entry -> entry.name().equals("identity") && !entry.hasText());
    return isList
        ? new RawValue.Entries(children.stream().map(XmlRecords::fieldsOf).toList())
        : RawValue.NOT_TEXT;
  }
}
