package org.unionroll.it.harness;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A program that runs a union's groups, elections and events. To spare the tests a thicket of
 * backslashes, its JSON has ' for ", and is a format for any values that follow.
 */
public record Organiser(Api api) {
  public static Organiser of(TestUnion union) {
    return new Organiser(union.as("organiser"));
  }

  public static long id(JsonObject row, String key) {
    return row.getJsonNumber(key).longValue();
  }

  public static List<String> texts(JsonObject row, String key) {
    return row.getJsonArray(key).getValuesAs(JsonString::getString);
  }

  public Answer post(String path, String json, Object... values) {
    return api.post("/api/" + path, json.formatted(values).replace('\'', '"'));
  }

  public Answer put(String path, String json) {
    return api.send("PUT", "/api/" + path, BodyPublishers.ofString(json.replace('\'', '"')));
  }

  public Answer delete(String path) {
    return api.send("DELETE", "/api/" + path, BodyPublishers.noBody());
  }

  public Answer get(String path) {
    return api.get("/api/" + path);
  }

  /** Makes a user group, a group, an election or an event, and gives its path. */
  public String add(String kind, String json, Object... values) {
    JsonObject made = post(kind, json, values).expect(201).json();
    return kind
        + "/"
        + id(made, kind.equals("user_groups") ? "ug_id" : kind.replaceAll("s$", "_id"));
  }

  /** Each row of a list as the values of these keys, with spaces between. */
  public List<String> rows(String path, String... keys) {
    return get(path).rows().stream()
        .map(
            row ->
                Arrays.stream(keys)
                    .map(
                        key ->
                            row.get(key) instanceof JsonString text
                                ? text.getString()
                                : String.valueOf(row.get(key)))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  public int count(String rule) {
    return post("eligibility/count", "{'rule': %s}", rule).expect(200).json().getInt("count");
  }

  public List<String> reasons(String studentId, String rule) {
    return reasonsOf(post("eligibility/check", "{'id': '%s', 'rule': %s}", studentId, rule));
  }

  /** The reasons for a no, or none for a yes. */
  public static List<String> reasonsOf(Answer verdict) {
    List<String> reasons = texts(verdict.expect(200).json(), "reasons");
    assertThat(verdict.json().getBoolean("eligible"))
        .as(verdict.text())
        .isEqualTo(reasons.isEmpty());
    return reasons;
  }
}
