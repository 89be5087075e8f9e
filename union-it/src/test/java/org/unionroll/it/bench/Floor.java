package org.unionroll.it.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.unionroll.it.harness.Child;
import org.unionroll.it.harness.MariaDb;
import org.unionroll.it.harness.Scratch;

/** The least that storing the students can cost: INSERTs of 100 rows, from MariaDB's own client. */
final class Floor {
  private static final String TABLE =
      Students.COLUMNS.stream()
          .map(column -> column + " VARCHAR(255)")
          .collect(
              Collectors.joining(
                  ", ",
                  "CREATE OR REPLACE TABLE floor (uid BIGINT AUTO_INCREMENT PRIMARY KEY, ",
                  ", UNIQUE (id), UNIQUE (institution_email), UNIQUE (library_card)) CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin"));

  private final MariaDb database;
  private final Students students;
  private final Path script = Scratch.folder("floor").resolve("inserts.sql");

  Floor(MariaDb database, Students students) {
    this.database = database;
    this.students = students;
    Scratch.write(
        script,
        students.inMessages(100, Floor::insertOf).stream()
            .map(insert -> new String(insert, UTF_8))
            .collect(Collectors.joining()));
  }

  /** Records a second. MariaDB times the script itself, so starting the client is not counted. */
  double rate() {
    Map<String, String> settings = database.settings();
    String commands =
        TABLE
            + "; SET @start = NOW(6); source "
            + script.getFileName()
            + "; SELECT COUNT(*), TIMESTAMPDIFF(MICROSECOND, @start, NOW(6)) FROM floor; DROP TABLE floor";
    Child client =
        Child.start(
            script.getParent(),
            Map.of("MYSQL_PWD", settings.get("UNION_DB_PASSWORD")),
            List.of(
                "mariadb",
                "--no-defaults",
                "--skip-ssl",
                "--host=127.0.0.1",
                "--port="
                    + URI.create(settings.get("UNION_DB_URL").substring("jdbc:".length()))
                        .getPort(),
                "--user=" + settings.get("UNION_DB_USER"),
                "--default-character-set=utf8mb4",
                "--skip-column-names",
                "--execute=" + commands,
                "unionroll"));
    assertThat(client.exitStatus()).as(client::output).isZero();
    String[] countAndTime = client.output().strip().split("\t");
    assertThat(Integer.parseInt(countAndTime[0])).isEqualTo(students.count());
    return students.count() * 1e6 / Long.parseLong(countAndTime[1]);
  }

  private static String insertOf(List<List<String>> rows) {
    return rows.stream()
        .map(
            cells ->
                cells.stream()
                    .map(cell -> cell.isEmpty() ? "NULL" : "'" + cell.replace("'", "''") + "'")
                    .collect(Collectors.joining(",", "(", ")")))
        .collect(
            Collectors.joining(
                ",",
                "INSERT INTO floor (" + String.join(",", Students.COLUMNS) + ") VALUES ",
                ";\n"));
  }
}
