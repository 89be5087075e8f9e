package org.unionroll.it.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.unionroll.it.harness.Answer;
import org.unionroll.it.harness.Api;
import org.unionroll.it.harness.Eventually;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.Result;
import org.unionroll.it.harness.Soap;
import org.unionroll.it.harness.TestUnion;

/** A university's script, which sends each batch until it is acknowledged. */
final class Sender {
  /** The ways in. */
  enum Door {
    REST,
    SOAP,
    FILE
  }

  private static final List<String> COLUMNS = List.of(FileImport.HEADER.strip().split(","));

  private final TestUnion union;
  private final Door door;
  private final Model model;
  private final AtomicInteger batches = new AtomicInteger();
  private final AtomicInteger repeats = new AtomicInteger();
  private final CompletableFuture<Void> work;
  private volatile Duration pause = Duration.ZERO;
  private volatile boolean finishing;

  Sender(TestUnion union, Door door, long seed) {
    this.union = union;
    this.door = door;
    this.model = new Model(door.name(), seed);
    this.work = CompletableFuture.runAsync(this::run, task -> new Thread(task).start());
  }

  void pauseBetweenBatches(Duration time) {
    pause = time;
  }

  /** Waits for one more acknowledgement. */
  void awaitProgress() {
    int before = batches.get();
    Eventually.until(door + " is acknowledged", () -> work.isDone() || batches.get() > before);
    work.getNow(null);
  }

  /** Starts no further batch. */
  void stop() {
    finishing = true;
  }

  Model model() {
    Eventually.until(door + " has finished", work::isDone);
    work.join();
    return model;
  }

  int repeats() {
    return repeats.get();
  }

  @Override
  public String toString() {
    return "%s: %s batches, %s calls repeated".formatted(door, batches, repeats);
  }

  private void run() {
    while (!finishing) {
      List<Fields> batch = model.nextBatch(door == Door.FILE ? 1200 : 25);
      switch (door) {
        case REST ->
            assertThat(
                    insist(() -> union.api().post(TestUnion.STUDENTS, Fields.json(batch))).rows())
                .map(Result::of)
                .hasSameSizeAs(batch)
                .allMatch(result -> result.errors().isEmpty());
        case SOAP ->
            assertThat(Soap.results(insist(() -> Soap.post(union, Soap.request("student", batch)))))
                .hasSameSizeAs(batch)
                .allMatch(result -> result.errors().isEmpty());
        case FILE -> sendFile(batch);
      }
      model.acknowledged(batch);
      batches.incrementAndGet();
      LockSupport.parkNanos(pause.toNanos() * (door == Door.FILE ? 10 : 1));
    }
  }

  /** An upload whose answer was lost is never run: it waits for a night that does not come. */
  private void sendFile(List<Fields> batch) {
    Api api = union.api();
    String text =
        batch.stream()
            .map(
                row ->
                    COLUMNS.stream()
                        .map(name -> row.values().get(name).toString())
                        .collect(Collectors.joining(",", "", "\r\n")))
            .collect(Collectors.joining("", FileImport.HEADER, ""));
    String path = FileImport.of(api, insist(() -> api.post(FileImport.STUDENTS, text))).path();
    // 409 says that an earlier try has already started it.
    assertThat(insist(() -> api.post(path + "/run", "")).status()).isIn(202, 409);
    Supplier<JsonObject> state = () -> insist(() -> api.get(path)).expect(200).json();
    Eventually.until(
        "the file ends",
        () -> !List.of("waiting", "running").contains(state.get().getString("status")));
    JsonObject ended = state.get();
    assertThat(ended.getString("status")).isEqualTo("done");
    assertThat(ended.getInt("success")).as(ended::toString).isEqualTo(batch.size());
    assertThat(ended.getInt("failure")).isZero();
  }

  /** Apache answers 502 for a server that dies with the call in hand. */
  private Answer insist(Supplier<Answer> call) {
    var last = new AtomicReference<Answer>();
    Eventually.until(
        door + " is answered",
        () -> {
          try {
            last.set(call.get());
            if (last.get().status() != 502 && last.get().status() != 503) {
              return true;
            }
          } catch (UncheckedIOException brokenOff) {
            last.set(null);
          }
          repeats.incrementAndGet();
          return false;
        });
    return last.get();
  }
}
