package org.unionroll.it.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.FileImport.HEADER;
import static org.unionroll.it.harness.FileImport.row;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unionroll.it.harness.Api;
import org.unionroll.it.harness.Eventually;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.Soap;
import org.unionroll.it.harness.TestUnion;

class MetricsIT {
  private static final Api ANYONE = Product.server().at("localhost");
  private static final Api PROMETHEUS =
      ANYONE.with("Authorization", "Bearer " + Product.METRICS_TOKEN);

  @Test
  void onlyTheTokenOpensThem() {
    assertThat(ANYONE.get("/metrics").expect(401).text()).doesNotContain("unionroll_");
    ANYONE
        .with("Authorization", "Bearer " + Product.METRICS_TOKEN + "x")
        .get("/metrics")
        .expect(401);
    ANYONE.with("Authorization", "Bearer").get("/metrics").expect(401);

    assertThat(sum("database_up")).isEqualTo(1);
    assertThat(PROMETHEUS.get("/metrics?scope=base").expect(200).text())
        .contains("memory_usedHeap_bytes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/WEB-INF/metrics",
        "/%57EB-INF/metrics",
        "/health/../WEB-INF/metrics",
        "/metrics/base",
        "/openapi"
      })
  void theServersOwnEndpointsCannotBeReached(String path) {
    ANYONE.get(path).expect(404);
  }

  @Test
  void recordsAreCountedByChannelAndResultButNotInDryRuns() {
    TestUnion union = Product.emptyUnion();
    List<Double> before = records();
    List<Fields> two = List.of(Fields.student("U1"), Fields.student("U2").with("dob", "never"));

    union.send(TestUnion.STUDENTS + "?dry_run=true", two);
    FileImport.of(
            union.api(),
            union.api().post(FileImport.STUDENTS + "?dry_run=true", HEADER + row("U3")))
        .done();
    union.send(two);
    Soap.results(Soap.post(union, Soap.students(Soap.student("U1", ""))));
    FileImport.students(union, HEADER + row("U3") + row("U4")).run();

    Eventually.until("the file is counted", () -> records().get(3) >= before.get(3) + 2);
    assertThat(records())
        .containsExactly(
            before.get(0) + 1, before.get(1) + 1, before.get(2) + 1, before.get(3) + 2);
  }

  @Test
  void callsAreTimedByRouteWithNothingThatTheCallerWrote() {
    TestUnion union = Product.emptyUnion();
    String[] route = {"route=\"GET /api/users/{uid}\"", "status=\"4xx\""};
    double before = sum("call_milliseconds_count", route);

    union.api().get("/api/users/987654321").expect(404);
    union.api().get("/api/annpeters").expect(404);
    union.api().post("/api/json/upload/annpeters", "{}").expect(404);

    // A call's time is taken after its answer has gone.
    Eventually.until("the call is timed", () -> sum("call_milliseconds_count", route) > before);
    assertThat(scrape())
        .contains("route=\"other\"")
        .doesNotContain("annpeters", "users/987654321", union.host());
  }

  @Test
  void waitingAndHeldFilesAreCounted() {
    TestUnion union = Product.emptyUnion();
    List<String> rows = IntStream.range(0, 101).mapToObj(i -> row("U" + i)).toList();
    FileImport.students(union, HEADER + String.join("", rows)).run();
    double held = sum("files_held");

    FileImport.students(union, HEADER + row("U1"));
    FileImport.students(union, HEADER + String.join("", rows).replace("New", "Temp_delete"));

    Eventually.until("the held file is counted", () -> sum("files_held") > held);
    assertThat(sum("files_waiting")).isPositive();
  }

  @Test
  void anUndoIsCounted() {
    TestUnion union = Product.emptyUnion();
    double before = sum("records_total", "channel=\"undo", "result=\"deleted");

    FileImport.students(union, FileImport.HEADER + FileImport.row("U1")).run().undo();

    assertThat(sum("records_total", "channel=\"undo", "result=\"deleted")).isEqualTo(before + 1);
  }

  private static List<Double> records() {
    return Stream.of("rest created", "rest rejected", "soap unchanged", "file created")
        .map(labels -> labels.split(" "))
        .map(
            labels ->
                sum(
                    "records_total",
                    "channel=\"" + labels[0],
                    "result=\"" + labels[1],
                    "kind=\"students"))
        .toList();
  }

  private static double sum(String metric, String... labels) {
    return scrape()
        .lines()
        .filter(line -> line.startsWith("unionroll_" + metric + "{"))
        .filter(line -> Stream.of(labels).allMatch(line::contains))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  private static String scrape() {
    return PROMETHEUS.get("/metrics").expect(200).text();
  }
}
