package org.unionroll.it.harness;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Several clients at once. */
public final class Crowd {
  private Crowd() {}

  public static <T> List<T> of(int clients, IntFunction<T> work) {
    ExecutorService threads = Executors.newFixedThreadPool(clients);
    try {
      return IntStream.range(0, clients)
          .mapToObj(client -> CompletableFuture.supplyAsync(() -> work.apply(client), threads))
          .toList()
          .stream()
          .map(CompletableFuture::join)
          .toList();
    } finally {
      threads.shutdownNow();
    }
  }
}
