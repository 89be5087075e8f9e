package org.unionroll.installation;

import java.util.List;

/** The servers that share one database and their sessions. */
public final class Cluster {
  private Cluster() {}

  /** Each server's address in the data grid, with its port. Empty for a single server. */
  public static List<String> members() {
    return Settings.get("UNION_GRID_MEMBERS")
        .map(list -> List.of(list.split(",")))
        .orElse(List.of());
  }

  public static boolean exists() {
    return !members().isEmpty();
  }
}
