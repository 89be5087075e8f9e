package org.unionroll.it.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Visitor;

/**
 * Feeds by every door while servers and the database die. The seed fixes the records and the
 * faults, but not which call each fault meets. For more: -Dfaults.seed=7 -Dfaults.rounds=10.
 */
class FaultsIT {
  private static final long SEED = Long.getLong("faults.seed", 1);
  private static final int ROUNDS = Integer.getInteger("faults.rounds", 2);
  private static final String REGISTER =
      """
      SELECT s.id, s.surname, s.state,
        (SELECT COUNT(*) FROM record_change c WHERE c.subject = s.uid AND c.kind = 'STUDENTS')
      FROM student s JOIN students_union u ON u.id = s.union_id
      WHERE u.slug = 'faults' AND s.id IS NOT NULL""";

  private final Random random = new Random(SEED);
  private final List<Sender> senders = new ArrayList<>();

  @AfterEach
  void stopSending() {
    senders.forEach(Sender::stop);
  }

  @Test
  void theRegisterHoldsExactlyWhatWasAcknowledged() throws InterruptedException {
    Cluster.makeWhole();
    TestUnion union = Cluster.union("faults");
    union.api();
    Visitor admin = Visitor.asAdminOf(union);
    for (Sender.Door door : Sender.Door.values()) {
      senders.add(new Sender(union, door, random.nextLong()));
    }

    for (int round = 1; round <= ROUNDS; round++) {
      senders.forEach(sender -> sender.pauseBetweenBatches(Duration.ZERO));
      senders.forEach(Sender::awaitProgress);
      boolean databaseFirst = random.nextBoolean();
      if (databaseFirst) {
        restartDatabase();
      }
      endServer(round % 2 == 0);
      if (!databaseFirst) {
        restartDatabase();
      }
      // Leaves the processor to the server that is starting.
      senders.forEach(sender -> sender.pauseBetweenBatches(Duration.ofMillis(500)));
      Cluster.makeWhole();
      assertThat(admin.open("/admin/students").heading())
          .as("round " + round)
          .isEqualTo("Students");
    }

    stopSending();
    var expected = new HashSet<String>();
    senders.forEach(sender -> sender.model().register().forEach(expected::add));
    List<String> stored = Cluster.rows(REGISTER);
    String run = "seed %d, %d people, %s".formatted(SEED, expected.size(), senders);
    System.out.println(run);
    assertThat(stored.stream().filter(person -> !expected.remove(person)).toList())
        .as("stored, but wrong or twice; " + run)
        .isEmpty();
    assertThat(expected).as("acknowledged, but lost; " + run).isEmpty();
    assertThat(senders.stream().mapToInt(Sender::repeats).sum())
        .as("calls that met a fault")
        .isPositive();
  }

  private void endServer(boolean gently) throws InterruptedException {
    TimeUnit.MILLISECONDS.sleep(random.nextInt(1500));
    Node node = Cluster.NODES.get(random.nextInt(2));
    if (gently) {
      node.stop();
    } else {
      node.kill();
    }
    senders.get(0).awaitProgress();
  }

  private void restartDatabase() throws InterruptedException {
    TimeUnit.MILLISECONDS.sleep(random.nextInt(1500));
    Cluster.DATABASE.process().kill();
    TimeUnit.MILLISECONDS.sleep(random.nextInt(3000));
    Cluster.DATABASE.start();
    senders.get(0).awaitProgress();
    senders.get(1).awaitProgress();
  }
}
