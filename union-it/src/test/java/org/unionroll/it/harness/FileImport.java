package org.unionroll.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An uploaded file, as its sender follows it. */
public record FileImport(Api api, long id) {
  public static final String STUDENTS = "/api/csv/upload/students";
  public static final String PROGRAMMES = "/api/csv/upload/programmes";
  public static final String HEADER =
      "id,forename,surname,dob,institution_email,end_date,record_type\r\n";

  /** A valid row under HEADER. */
  public static String row(String id) {
    return "%1$s,Ann,Peters,03/04/2001,%1$s@fibchester.example,30/06/2099,New\r\n".formatted(id);
  }

  public static FileImport of(Api api, Answer accepted) {
    return new FileImport(api, accepted.expect(202).json().getJsonNumber("id").longValue());
  }

  /** The import that a request or an undo became. */
  public static FileImport behind(Api api, Answer answer) {
    return new FileImport(api, Long.parseLong(answer.expect(200).header("X-Import-Id")));
  }

  public static FileImport students(TestUnion union, String text) {
    return students(union, text.getBytes(UTF_8));
  }

  public static FileImport students(TestUnion union, byte[] file) {
    return of(union.api(), union.api().post(STUDENTS, file));
  }

  public String path() {
    return "/api/imports/" + id;
  }

  public JsonObject state() {
    return api.get(path()).expect(200).json();
  }

  public String status() {
    return state().getString("status");
  }

  public FileImport start() {
    api.post(path() + "/run", "").expect(202);
    return this;
  }

  public FileImport run() {
    return start().done();
  }

  public FileImport done() {
    Eventually.until(
        "import " + id + " ends", () -> !List.of("waiting", "running").contains(status()));
    assertThat(status()).isEqualTo("done");
    return this;
  }

  /** Those that are not zero, as in "total=2 created=2". */
  public String totals() {
    JsonObject state = state();
    return Stream.of("total", "created", "updated", "unchanged", "deleted", "failure")
        .filter(name -> state.getInt(name) > 0)
        .map(name -> name + "=" + state.getInt(name))
        .collect(Collectors.joining(" "));
  }

  public List<String> notices() {
    return state().getJsonArray("notices").getValuesAs(JsonString::getString);
  }

  public JsonObject undo() {
    return api.post(path() + "/undo", "").expect(200).json();
  }

  public Answer report(String extension) {
    return api.get(path() + "/errors." + extension).expect(200);
  }
}
