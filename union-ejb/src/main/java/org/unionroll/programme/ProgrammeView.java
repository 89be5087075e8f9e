package org.unionroll.programme;

import org.unionroll.Internal;
import org.unionroll.storage.Sql;

/** The fragments by which other packages' SQL reaches programmes. Queries call the programme g. */
@Internal
public final class ProgrammeView {
  /** Has a column for each field, with id_key and active. */
  public static final Sql SOURCE = Sql.of("programme g");

  /** Holds where g is the programme of the student s. */
  public static final Sql OF_STUDENT =
      Sql.of("g.id_key = s.programme_key AND g.union_id = s.union_id");

  private ProgrammeView() {}
}
