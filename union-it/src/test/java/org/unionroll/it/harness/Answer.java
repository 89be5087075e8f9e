package org.unionroll.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.StringReader;
import java.net.http.HttpHeaders;
import java.util.List;

/** What the server answered. */
public record Answer(int status, HttpHeaders headers, byte[] bytes) {
  public static JsonObject parse(String json) {
    try (var reader = Json.createReader(new StringReader(json))) {
      return reader.readObject();
    }
  }

  public String text() {
    return new String(bytes, UTF_8);
  }

  public JsonObject json() {
    return parse(text());
  }

  public String header(String name) {
    return headers.firstValue(name).orElseThrow(() -> new AssertionError("No header " + name));
  }

  public Answer expect(int expected) {
    assertThat(status).as(this::text).isEqualTo(expected);
    return this;
  }

  public List<JsonObject> rows() {
    return expect(200).json().getJsonArray("data").getValuesAs(JsonObject.class);
  }

  /** Checks that this is the protocol's refusal with that status, and gives its message. */
  public String refusal(int expected) {
    assertThat(expect(expected).header("Content-Type")).startsWith("application/json");
    assertThat(json().getString("result")).isEqualTo("FAILURE");
    assertThat(json().getJsonObject("error").getInt("code")).isEqualTo(expected);
    return json().getJsonObject("error").getString("message");
  }
}
