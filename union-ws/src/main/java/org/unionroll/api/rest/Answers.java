package org.unionroll.api.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import org.unionroll.report.Download;
import org.unionroll.text.JsonText;

/** Builds JSON answers, whatever the Accept header says: existing clients send all sorts. */
final class Answers {
  private Answers() {}

  static Response file(Download download) {
    StreamingOutput content = download.content()::writeTo;
    return Response.ok(content, download.format().mediaType())
        .header("Content-Disposition", "attachment; filename=\"" + download.fileName() + "\"")
        .build();
  }

  static Response ok(JsonObjectBuilder body) {
    return json(200, body.build()).build();
  }

  static Response created(JsonObjectBuilder body) {
    return json(201, body.build()).build();
  }

  static Response deleted() {
    return ok(JsonText.object().add("result", "SUCCESS"));
  }

  static Response.ResponseBuilder json(int status, JsonValue body) {
    byte[] bytes = JsonText.write(json -> json.write(body)).getBytes(UTF_8);
    return Response.status(status)
        .type("application/json;charset=UTF-8")
        .header("Content-Length", bytes.length)
        .entity(bytes);
  }
}
