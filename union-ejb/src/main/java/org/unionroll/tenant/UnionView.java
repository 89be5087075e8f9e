package org.unionroll.tenant;

import org.unionroll.Internal;
import org.unionroll.storage.Sql;

/** The fragments by which other packages' SQL reaches unions and their domains. */
@Internal
public final class UnionView {
  /** Queries call the union u. */
  public static final Sql SOURCE = Sql.of("students_union u");

  /** Queries call the domain d. */
  public static final Sql DOMAINS = Sql.of("union_domain d");

  private UnionView() {}
}
