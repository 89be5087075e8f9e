package org.unionroll.api.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.unionroll.text.JsonText;

/**
 * The hand-written part of a class's description, as an OpenAPI Components Object: for
 * EventResource, EventResource.json in the same package. Its schemas are for any resource to use,
 * and its parameters for this one alone.
 */
record SchemaFile(JsonObject content) {
  /** Empty if the class has no file. */
  static SchemaFile of(Class<?> owner) {
    try (InputStream file = owner.getResourceAsStream(owner.getSimpleName() + ".json")) {
      return new SchemaFile(
          file == null
              ? JsonValue.EMPTY_JSON_OBJECT
              : JsonText.read(new String(file.readAllBytes(), UTF_8)).asJsonObject());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  JsonObject section(String name) {
    return content.getOrDefault(name, JsonValue.EMPTY_JSON_OBJECT).asJsonObject();
  }
}
