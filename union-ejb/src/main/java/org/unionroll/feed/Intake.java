package org.unionroll.feed;

import java.util.List;
import org.unionroll.tenant.Union;

/** Applies one kind of record to the register. */
public interface Intake {
  RecordKind kind();

  RecordShape shape();

  /** Gives one outcome a record, in order. The caller holds a transaction and the union's lock. */
  List<Outcome> accept(Union union, Import into, List<RawRecord> records);
}
