package org.unionroll.it.api;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.TestUnion;

class ThreadsIT {
  private static final int THREADS = 32;

  /** Well short of the 30 seconds after which the server gives up on a body, and frees a thread. */
  private static final int PATIENCE_MILLIS = 20_000;

  @Test
  void theLastOf32ThreadsAnswersWhileTheRestWaitForSlowClients() throws IOException {
    TestUnion union = Product.emptyUnion();
    union.api().get("/api/users").expect(200);
    var clients = new ArrayList<Socket>();
    try {
      for (int i = 0; i < THREADS; i++) {
        var client = new Socket(InetAddress.getLoopbackAddress(), union.server().port());
        clients.add(client);
        client.setSoTimeout(PATIENCE_MILLIS);
        send(
            client,
            "POST /api/authenticate HTTP/1.1\r\nHost: %s\r\nExpect: 100-continue\r\nContent-Length: 2\r\n\r\n"
                .formatted(union.host()));
        assertThat(nextStatus(client)).as("a thread takes request %d", i + 1).contains(" 100 ");
      }
      // Last first, so that no earlier request can have lent it a thread.
      for (int i = THREADS - 1; i >= 0; i--) {
        send(clients.get(i), "{}");
        assertThat(nextStatus(clients.get(i))).contains(" 400 ");
      }
    } finally {
      for (Socket client : clients) {
        client.close();
      }
    }
  }

  private static void send(Socket client, String text) throws IOException {
    client.getOutputStream().write(text.getBytes(US_ASCII));
  }

  private static String nextStatus(Socket client) throws IOException {
    return new BufferedReader(new InputStreamReader(client.getInputStream(), US_ASCII))
        .lines()
        .filter(line -> line.startsWith("HTTP/"))
        .findFirst()
        .orElse("");
  }
}
