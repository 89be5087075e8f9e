package org.unionroll.api.openapi;

import jakarta.json.JsonObjectBuilder;
import org.unionroll.text.JsonText;

/** The small schemas from which the generated ones are built. */
final class Schemas {
  private Schemas() {}

  static JsonObjectBuilder named(String name) {
    return JsonText.object().add("$ref", "#/components/schemas/" + name);
  }

  static JsonObjectBuilder ofType(String type) {
    return JsonText.object().add("type", type);
  }

  static JsonObjectBuilder arrayOf(String name) {
    return ofType("array").add("items", named(name));
  }

  static JsonObjectBuilder objectWith(JsonObjectBuilder properties) {
    return ofType("object").add("properties", properties);
  }

  static JsonObjectBuilder file() {
    return ofType("string").add("format", "binary");
  }
}
