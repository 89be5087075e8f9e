package org.unionroll.installation;

import java.nio.file.Files;
import java.nio.file.Path;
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

  /** Whether this server is about to be stopped: see server-config/payara/drain. */
  public static boolean isDraining() {
    return Settings.get("UNION_DRAIN_FILE").map(Path::of).filter(Files::exists).isPresent();
  }

  public static boolean exists() {
    return !members().isEmpty();
  }
}
