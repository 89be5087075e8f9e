package org.unionroll.it.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unionroll.it.harness.Eventually;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.MariaDb;
import org.unionroll.it.harness.Scratch;
import org.unionroll.it.harness.Server;
import org.unionroll.it.harness.SetupFile;
import org.unionroll.it.harness.TestUnion;

class CrashIT {
  private static final int ROWS = 20_000;

  @ParameterizedTest
  @ValueSource(strings = {"h2", "mariadb"})
  void aKilledServerKeepsWhatItAcknowledgedAndFinishesItsFile(String database) {
    Path folder = Scratch.folder("crash-" + database);
    try (MariaDb mariaDb = database.equals("h2") ? null : new MariaDb()) {
      Map<String, String> settings =
          new SetupFile()
              .union("rest")
              .union("file")
              .settings(folder, mariaDb == null ? Map.of() : mariaDb.settings());
      long importId;
      long uid;
      String token;
      try (Server server = Server.micro(folder, settings)) {
        var byRest = new TestUnion(server, "rest");
        token = byRest.api().headers().get("auth_token");
        var file =
            FileImport.students(new TestUnion(server, "file"), everyHundredthRowBad()).start();
        importId = file.id();
        Eventually.until("the file is under way", () -> file.state().getInt("success") > 0);
        uid = byRest.send(Fields.student("U1")).stored();
      }

      try (Server server = Server.micro(folder, settings)) {
        assertThat(
                server
                    .at("rest.localhost")
                    .with("auth_token", token)
                    .get("/api/users/" + uid)
                    .rows()
                    .get(0)
                    .getString("id"))
            .isEqualTo("U1");
        var byFile = new TestUnion(server, "file");
        var file = new FileImport(byFile.api(), importId);
        assertThat(file.status())
            .as("the kill came in the middle of the file")
            .isEqualTo("running");
        assertThat(file.done().totals()).isEqualTo("total=20000 created=19800 failure=200");
        assertThat(byFile.count()).isEqualTo(19_800);
        assertThat(file.report("csv").text().lines().skip(1).map(row -> row.split(",")[0]))
            .containsExactlyElementsOf(
                IntStream.rangeClosed(1, 200).mapToObj(i -> "F" + i * 100).toList());
        assertThat(server.process().stop()).as("the status after SIGTERM").isEqualTo(143);
      }
    }
  }

  private static String everyHundredthRowBad() {
    return IntStream.rangeClosed(1, ROWS)
        .mapToObj(i -> FileImport.row("F" + i).replace("Peters", i % 100 == 0 ? "" : "Peters"))
        .collect(Collectors.joining("", FileImport.HEADER, ""));
  }
}
