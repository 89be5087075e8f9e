package org.unionroll.it.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.SetupFile;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Visitor;

class TakeoverIT {
  @Test
  void theOtherServerFinishesAKilledServersFileAndItsAdminsForm() throws SQLException {
    Cluster.makeWhole();
    TestUnion union = Cluster.union("takeover");
    FileImport file;
    Node victim;
    Visitor admin;
    try (var stalled = StalledFile.in(union)) {
      file = stalled.file();
      victim = stalled.server();
      admin =
          Visitor.to(union)
              .keep(Cluster.routeTo(victim))
              .signIn(SetupFile.EMAIL, SetupFile.PASSWORD);
      admin
          .open("/admin/user-groups")
          .follow("Add one by a rule")
          .fill("Name", "Panel")
          .press("Add a condition");
      assertThat(admin.cookies()).contains(Cluster.routeTo(victim));
      // A later request, by which time the earlier one's session has reached the grid.
      admin.client().get("/admin/students").expect(200);
      victim.kill();
    }
    Node survivor = victim == Cluster.A ? Cluster.B : Cluster.A;

    admin.press("Add a condition");
    assertThat(admin.cookies()).contains(Cluster.routeTo(survivor));
    assertThat(admin.textsOf("label")).contains("Condition 1", "Condition 2", "Condition 3");

    assertThat(file.done().totals()).isEqualTo(StalledFile.TOTALS);
    assertThat(survivor.runsOf(file)).isPositive();
    assertThat(union.count()).isEqualTo(3000);

    assertThat(admin.submit("Save user group").heading()).isEqualTo("Panel");
    assertThat(admin.textsOf("[role=status]")).anyMatch(news -> news.contains("saved"));
  }
}
