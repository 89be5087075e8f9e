package org.unionroll.it.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.MariaDb;
import org.unionroll.it.harness.Scratch;
import org.unionroll.it.harness.Server;
import org.unionroll.it.harness.SetupFile;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Visitor;

/** Opens a database as a release with six migrations left it. */
class UpgradeIT {
  @Test
  void studentsStoredBeforeThereWereHeadcountsAreCountedAndStillMatched() throws SQLException {
    Path folder = Scratch.folder("upgrade");
    try (var database = new MariaDb()) {
      Map<String, String> settings = database.settings();
      Flyway.configure()
          .dataSource(
              settings.get("UNION_DB_URL"),
              settings.get("UNION_DB_USER"),
              settings.get("UNION_DB_PASSWORD"))
          .target("6")
          .placeholders(
              Map.of(
                  "table_options", "DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin",
                  "long_text", "MEDIUMTEXT"))
          .load()
          .migrate();
      try (Connection connection = database.connect();
          Statement statement = connection.createStatement()) {
        for (String sql :
            Scratch.read(Path.of("src/test/resources/released/v6.sql")).split(";\n")) {
          statement.execute(sql);
        }
      }

      try (Server server =
          Server.micro(folder, new SetupFile().union("old").settings(folder, settings))) {
        var union = new TestUnion(server, "old");
        Visitor admin = Visitor.asAdminOf(union);
        assertThat(union.ids()).containsExactly("U1", "U2", "U3", "U4");
        assertThat(admin.open("/admin").textsOf(".figures b")).containsExactly("2", "1", "1");

        assertThat(union.send(Fields.student("U4")).stored()).isEqualTo(4);
        assertThat(admin.open("/admin").textsOf(".figures b")).containsExactly("3", "1", "0");
      }
    }
  }
}
