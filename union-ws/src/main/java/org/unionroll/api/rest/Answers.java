package org.unionroll.api.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonValue;
import jakarta.ws.rs.core.Response;
import org.unionroll.text.JsonText;

/** Builds JSON answers, whatever the Accept header says: existing clients send all sorts. */
final class Answers {
  private Answers() {}

  static Response.ResponseBuilder json(int status, JsonValue body) {
    byte[] bytes = JsonText.write(json -> json.write(body)).getBytes(UTF_8);
    return Response.status(status)
        .type("application/json;charset=UTF-8")
        .header("Content-Length", bytes.length)
        .entity(bytes);
  }
}
