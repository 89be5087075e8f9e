package org.unionroll.it.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Crowd;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.MariaDb;
import org.unionroll.it.harness.Scratch;
import org.unionroll.it.harness.Server;
import org.unionroll.it.harness.SetupFile;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Visitor;

class MicroOutageIT {
  @Test
  void aSingleServerOnMicroRidesOutAnOutage() {
    Path folder = Scratch.folder("micro-outage");
    try (var database = new MariaDb();
        Server server =
            Server.micro(
                folder, new SetupFile().union("u").settings(folder, database.settings()))) {
      var union = new TestUnion(server, "u");
      Visitor admin = Visitor.asAdminOf(union);
      Crowd.of(8, client -> union.send(Fields.student("before" + client)).stored());

      database.process().kill();
      Unavailable.assertEveryDoorOf(union);
      Unavailable.awaitAt(server);
      database.start();
      server.ready();

      Crowd.of(8, client -> union.send(Fields.student("after" + client)).stored());
      assertThat(union.ids()).hasSize(16).doesNotContain("lost");
      assertThat(admin.open("/admin/students").heading()).isEqualTo("Students");
      assertThat(server.process().output())
          .containsOnlyOnce("The database cannot be reached")
          .containsOnlyOnce("The database is answering again");
    }
  }
}
