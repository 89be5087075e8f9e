package org.unionroll.it.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unionroll.it.harness.Child;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.Scratch;
import org.unionroll.it.harness.Server;
import org.unionroll.it.harness.TestUnion;

/** One of the two servers. It keeps its ports and its folder when it is started again. */
final class Node {
  private final Path folder = Scratch.folder("node");
  private final int port = Scratch.freePort();
  private final String gridAddress = "127.0.0.1:" + Scratch.freePort();
  private final Map<String, String> settings = new HashMap<>();
  private Server server;
  private boolean running;

  void configure(Map<String, String> shared) {
    settings.putAll(shared);
    settings.put("UNION_GRID_ADDRESS", gridAddress);
  }

  /** Starts it unless it is running, and does not wait for it. */
  void launch() {
    if (!running) {
      server = Server.launchEar(folder, settings, port);
      running = true;
    }
  }

  void kill() {
    server.close();
    running = false;
  }

  /** As systemd would: it runs ExecStop, and then signals every process of the service. */
  void stop() {
    String drain = Scratch.ROOT.resolve("server-config/payara/drain").toString();
    assertThat(Child.start(folder, settings, List.of(drain, folder.toString())).exitStatus())
        .isZero();
    server.process().signal("TERM");
    server.process().exitStatus();
    running = false;
  }

  Server server() {
    return server;
  }

  String gridAddress() {
    return gridAddress;
  }

  /** Reached directly, and not through the balancer. */
  TestUnion union(String slug) {
    return new TestUnion(server, slug);
  }

  /** Since its last start. */
  String log() {
    return server.process().output();
  }

  long runsOf(FileImport file) {
    return log().lines().filter(line -> line.contains("Running import " + file.id() + " ")).count();
  }
}
