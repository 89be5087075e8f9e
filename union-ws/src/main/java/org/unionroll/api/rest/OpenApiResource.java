package org.unionroll.api.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unionroll.api.ApiCall;
import org.unionroll.feed.Field;
import org.unionroll.feed.Intakes;
import org.unionroll.feed.RecordKind;
import org.unionroll.text.JsonText;

/** Serves the OpenAPI document, with the records' schemas made from the fields' descriptions. */
@Path("{name: openapi(\\.json)?}")
@ApplicationScoped
public class OpenApiResource {
  @Inject private ApiCall call;
  @Inject private Intakes intakes;

  @GET
  public Response get() throws IOException {
    JsonObject document =
        Json.createMergePatch(outline("openapi-eligibility.json"))
            .apply(outline("openapi.json"))
            .asJsonObject();
    JsonObject complete =
        Json.createPatchBuilder()
            .add(
                "/servers",
                JsonText.array().add(JsonText.object().add("url", call.origin().baseUrl())).build())
            .add("/components/schemas/StudentRecord", record(RecordKind.STUDENTS))
            .add("/components/schemas/ProgrammeRecord", record(RecordKind.PROGRAMMES))
            .add(
                "/components/schemas/GroupJoinRecord",
                schemaOf(
                        intakes.shapeOf(RecordKind.GROUP_JOINS).fields().stream(),
                        field -> field.description() + (field.isRequired() ? ". Required" : ""))
                    .build())
            .add("/components/schemas/StudentFields", stored(RecordKind.STUDENTS))
            .add("/components/schemas/ProgrammeFields", stored(RecordKind.PROGRAMMES))
            .build()
            .apply(document);
    return Answers.json(200, complete).build();
  }

  private static JsonValue outline(String name) throws IOException {
    try (InputStream file = OpenApiResource.class.getResourceAsStream(name)) {
      return JsonText.read(new String(file.readAllBytes(), UTF_8));
    }
  }

  /** A delete needs fewer fields, so the schema itself requires only record_type. */
  private JsonObject record(RecordKind kind) {
    return schemaOf(
            intakes.shapeOf(kind).fields().stream(),
            field ->
                field.description() + (field.isRequired() ? ". Required on New and Update" : ""))
        .add("required", JsonText.array().add("record_type"))
        .build();
  }

  private JsonObject stored(RecordKind kind) {
    return schemaOf(
            intakes.shapeOf(kind).fields().stream()
                .filter(field -> !field.name().equals("record_type")),
            Field::description)
        .build();
  }

  private static JsonObjectBuilder schemaOf(
      Stream<Field> fields, Function<Field, String> description) {
    JsonObjectBuilder properties = JsonText.object();
    fields.forEach(
        field -> {
          JsonObjectBuilder property =
              field.type() == Field.Type.IDENTITIES
                  ? JsonText.object()
                      .add("type", "array")
                      .add("items", JsonText.object().add("$ref", "#/components/schemas/Identity"))
                  : JsonText.object().add("type", "string").add("maxLength", field.maxLength());
          properties.add(
              field.name(),
              property.add("nullable", true).add("description", description.apply(field)));
        });
    return JsonText.object().add("type", "object").add("properties", properties);
  }
}
