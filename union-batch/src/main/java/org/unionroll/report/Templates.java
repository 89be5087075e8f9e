package org.unionroll.report;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import org.unionroll.feed.Field;
import org.unionroll.feed.Intakes;
import org.unionroll.feed.RecordKind;
import org.unionroll.sheet.SheetFormat;

/** The empty file for each kind of record. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Templates {
  @Inject private Intakes intakes;

  public Download of(RecordKind kind, SheetFormat format) {
    List<String> header = intakes.shapeOf(kind).fileFields().stream().map(Field::name).toList();
    return new Download(kind.key() + "-template", format, out -> format.open(out, header).close());
  }
}
