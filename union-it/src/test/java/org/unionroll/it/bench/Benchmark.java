package org.unionroll.it.bench;

import java.nio.file.Path;
import org.unionroll.it.bench.Rates.Way;

/** What "union bench" runs. docs/speed.md gives the method. */
public final class Benchmark {
  static final Students STUDENTS = new Students(40_000);

  private static final boolean NATIONAL = Boolean.getBoolean("bench.national");
  private static final int WARM_UP_ROUNDS = 3;
  private static final int UNIONS_A_ROUND = 3;

  /** Java fully compiles a method after some 15,000 calls, and much of it runs once a request. */
  private static final Students SENT_SINGLY = new Students(8000);

  private final Installation installation;
  private final Sender sender = new Sender(STUDENTS);
  private final Floor floor;

  private Benchmark(Installation installation) {
    this.installation = installation;
    this.floor = new Floor(installation.database(), STUDENTS);
  }

  public static void main(String[] unused) {
    int rounds = Integer.getInteger("bench.rounds");
    Report.progress("Starting MariaDB and UnionRoll");
    int unions = (WARM_UP_ROUNDS + rounds) * UNIONS_A_ROUND + LargeUnion.UNIONS + 1;
    try (var installation = new Installation(unions + (NATIONAL ? ManyUnions.UNIONS : 0))) {
      new Benchmark(installation).run(rounds);
    }
  }

  private void run(int rounds) {
    Report.progress("Warming up with small requests");
    new Sender(SENT_SINGLY).oneByOne(installation.emptyUnion());
    measure("Warming up", WARM_UP_ROUNDS);
    String profile = System.getProperty("bench.profile");
    if (!profile.isEmpty()) {
      installation.record(profile);
    }
    Rates rates = measure("Measuring", rounds);
    Report.line(
        "%n%,d students, %d rounds; Java %s, a heap of %s, %d processors%n",
        STUDENTS.count(),
        rounds,
        Runtime.version().feature(),
        Installation.HEAP,
        Runtime.getRuntime().availableProcessors());
    rates.print();
    if (Boolean.getBoolean("bench.large")) {
      new LargeUnion(installation, sender).measure();
    }
    if (NATIONAL) {
      new ManyUnions(installation, sender).measure();
    }
    installation.stopProduct();
    String keycloakHome = System.getProperty("bench.keycloak");
    if (!keycloakHome.isEmpty()) {
      try (var keycloak = new Keycloak(Path.of(keycloakHome), installation.database())) {
        keycloak.measure(STUDENTS, rounds, rates);
      }
      rates.print();
    }
  }

  /** The floor is measured in every round, so that a machine's changing pace affects both alike. */
  private Rates measure(String stage, int rounds) {
    var rates = new Rates();
    for (int round = 1; round <= rounds; round++) {
      Report.progress("%s, round %d of %d", stage, round, rounds);
      rates.add(Way.FLOOR, floor.rate());
      rates.addRest(sender, installation.onlyUnion());
      rates.addFile(sender, installation.onlyUnion());
      rates.add(Way.SOAP, sender.bySoap(installation.onlyUnion()));
    }
    return rates;
  }
}
