package org.unionroll.it.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.Scratch;

class ListenersIT {
  private static final String LISTENING = "0A";

  @Test
  void theServerListensOnLoopbackOnly() throws IOException {
    Product.emptyUnion().send(Fields.student("U1")).stored();
    var sockets = new HashSet<String>();
    for (long pid : Product.server().process().pids()) {
      try (Stream<Path> descriptors = Files.list(Path.of("/proc/" + pid + "/fd"))) {
        descriptors.map(ListenersIT::targetOf).forEach(sockets::add);
      }
    }
    List<String> addresses =
        Stream.of("tcp", "tcp6")
            .map(table -> Path.of("/proc/net", table))
            .filter(Files::exists)
            .flatMap(table -> Scratch.read(table).lines().skip(1))
            .map(line -> line.strip().split(" +"))
            .filter(row -> row[3].equals(LISTENING) && sockets.contains("socket:[" + row[9] + "]"))
            .map(row -> row[1])
            .toList();
    assertThat(addresses).isNotEmpty().allMatch(address -> address.contains("0100007F:"));
  }

  private static String targetOf(Path descriptor) {
    try {
      return Files.readSymbolicLink(descriptor).toString();
    } catch (IOException closedMeanwhile) {
      return "";
    }
  }
}
