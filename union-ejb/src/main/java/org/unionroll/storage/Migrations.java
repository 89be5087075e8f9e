package org.unionroll.storage;

import java.util.Map;
import org.flywaydb.core.Flyway;

/** Brings the database's tables up to date. One set of scripts serves H2 and MariaDB. */
public final class Migrations {
  // A server's default may be Latin-1, and its usual collations would take "José" for "Jose".
  private static final String MARIADB_TABLE =
      "ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin";

  private Migrations() {}

  /** Runs on connections of its own, outside the pool and its transactions. */
  public static void apply() {
    boolean embedded = Database.isEmbedded();
    Flyway.configure(Migrations.class.getClassLoader())
        .dataSource(new Database())
        .locations("classpath:db/migration")
        .javaMigrations(new WhoAndWhenBackfill())
        .failOnMissingLocations(true)
        .ignoreMigrationPatterns(new String[0])
        .placeholders(
            Map.of(
                "table_options",
                embedded ? "" : MARIADB_TABLE,
                "long_text",
                embedded ? "VARCHAR" : "MEDIUMTEXT"))
        .load()
        .migrate();
  }
}
