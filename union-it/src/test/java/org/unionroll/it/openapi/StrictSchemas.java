package org.unionroll.it.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.OutputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.output.OutputUnit;
import jakarta.json.Json;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * Validates JSON against the document's schemas, and allows no property that they leave out. The
 * served schemas stay open, so that a client generated from them survives a new property.
 */
final class StrictSchemas {
  private static final String DEFINITIONS = "/$defs/";
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

  private final JsonObject definitions;
  private final Set<String> unseen = new TreeSet<>();

  StrictSchemas(JsonObject schemas) {
    JsonObjectBuilder converted = Json.createObjectBuilder();
    schemas.forEach((name, schema) -> converted.add(name, converted(schema)));
    definitions = converted.build();
    // A record's fields come from the very descriptions that parse it.
    definitions.keySet().stream()
        .filter(name -> !name.endsWith("Record"))
        .forEach(name -> listProperties(name, definitions.get(name)));
  }

  /** Gives the documented keys of each object in the value, by its JSON pointer. */
  Map<String, Set<String>> validate(String what, JsonValue schema, JsonValue value) {
    JsonObject whole = closed(schema).add("$defs", definitions).build();
    Schema compiled = REGISTRY.getSchema(whole.toString());
    OutputUnit result =
        compiled.validate(
            value.toString(),
            InputFormat.JSON,
            OutputFormat.LIST,
            context ->
                context.executionConfig(
                    config ->
                        config
                            .formatAssertionsEnabled(true)
                            .annotationCollectionEnabled(true)
                            .annotationCollectionFilter("properties"::equals)));
    List<OutputUnit> units = Objects.requireNonNullElse(result.getDetails(), List.of());
    assertThat(result.isValid())
        .withFailMessage(() -> what + " breaks its schema: " + errorsIn(units) + " in " + value)
        .isTrue();
    var keys = new HashMap<String, Set<String>>();
    for (OutputUnit unit : units) {
      if (unit.getAnnotations() != null
          && unit.getAnnotations().get("properties") instanceof Collection<?> names) {
        String place = unit.getSchemaLocation().split("#", 2)[1];
        names.forEach(
            name -> unseen.remove(place.replace(DEFINITIONS, "") + "/properties/" + name));
        keys.computeIfAbsent(unit.getInstanceLocation(), none -> new HashSet<>())
            .addAll(whole.getValue(place + "/properties").asJsonObject().keySet());
      }
    }
    return keys;
  }

  /** The documented properties that no valid value has had, as in Election/properties/name. */
  Set<String> unseen() {
    return unseen;
  }

  private static List<String> errorsIn(List<OutputUnit> units) {
    return units.stream()
        .filter(unit -> unit.getErrors() != null)
        .map(unit -> unit.getInstanceLocation() + " " + unit.getErrors().values())
        .toList();
  }

  private void listProperties(String place, JsonValue value) {
    if (value instanceof JsonObject members) {
      if (place.endsWith("/properties")) {
        members.keySet().forEach(name -> unseen.add(place + "/" + name));
      }
      members.forEach((name, member) -> listProperties(place + "/" + name, member));
    } else if (value instanceof List<?> items) {
      for (int i = 0; i < items.size(); i++) {
        listProperties(place + "/" + i, value.asJsonArray().get(i));
      }
    }
  }

  /** Closed where it is used, because a part of an allOf must admit the other parts' properties. */
  private static JsonObjectBuilder closed(JsonValue schema) {
    return converted(schema).add("unevaluatedProperties", false);
  }

  /** From OpenAPI 3.0's dialect, which has no unevaluatedProperties, to JSON Schema 2020-12. */
  private static JsonObjectBuilder converted(JsonValue value) {
    JsonObject schema = value.asJsonObject();
    JsonObjectBuilder result = Json.createObjectBuilder(schema).remove("nullable");
    if (schema.getBoolean("nullable", false)) {
      result.add("type", Json.createArrayBuilder().add(schema.get("type")).add("null"));
    }
    schema.forEach(
        (keyword, content) -> {
          switch (keyword) {
            case "$ref" ->
                result.add(
                    keyword,
                    schema.getString(keyword).replace("/components/schemas/", DEFINITIONS));
            case "items", "additionalProperties" -> result.add(keyword, closed(content));
            case "properties" -> {
              JsonObjectBuilder properties = Json.createObjectBuilder();
              content.asJsonObject().forEach((name, one) -> properties.add(name, closed(one)));
              result.add(keyword, properties);
            }
            case "allOf", "anyOf", "oneOf" -> {
              JsonArrayBuilder parts = Json.createArrayBuilder();
              content.asJsonArray().forEach(part -> parts.add(converted(part)));
              result.add(keyword, parts);
            }
            default -> {}
          }
        });
    return result;
  }
}
