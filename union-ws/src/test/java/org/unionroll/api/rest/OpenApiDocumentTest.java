package org.unionroll.api.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.swagger.v3.parser.OpenAPIV3Parser;
import jakarta.json.JsonObject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.unionroll.api.openapi.OpenApi;
import org.unionroll.api.openapi.OpenApiDocument;
import org.unionroll.feed.Field;

/** What can be known of the document without a server. OpenApiIT holds it to real calls. */
class OpenApiDocumentTest {
  @Test
  void everyCallIsDescribedInValidOpenApi() {
    var parsed =
        new OpenAPIV3Parser().readContents(documentOf(RestApplication.RESOURCES).toString());
    assertThat(parsed.getMessages()).isEmpty();
    assertThat(parsed.getOpenAPI().getPaths().values())
        .flatMap(path -> path.readOperations())
        .map(operation -> operation.getOperationId())
        .doesNotHaveDuplicates()
        .contains("authenticate");
  }

  @Test
  void noResourceIsServedBesideThoseDescribed() {
    assertThat(new RestApplication().getClasses())
        .filteredOn(type -> type.isAnnotationPresent(Path.class))
        .filteredOn(type -> !RestApplication.RESOURCES.contains(type))
        .containsExactly(OpenApiResource.class);
  }

  @Test
  void everySchemaThatIsNamedExistsAndEveryOneIsUsed() {
    JsonObject document = documentOf(RestApplication.RESOURCES);
    assertThat(
            Pattern.compile("\"#/components/schemas/([^\"]+)\"")
                .matcher(document.toString())
                .results()
                .map(reference -> reference.group(1)))
        .hasSameElementsAs(document.getValue("/components/schemas").asJsonObject().keySet());
  }

  @Test
  void aCallWithoutItsAnnotationIsNamed() {
    assertRefused(Undescribed.class, "GET /api/lockers has no @OpenApi");
  }

  @Test
  void aParameterWithoutASchemaIsNamed() {
    assertRefused(
        UnknownParameter.class,
        "GET /api/lockers takes floor, which is not among the parameters in UnknownParameter.json");
  }

  @Test
  void aCallWithoutAnAnswerIsNamed() {
    assertRefused(
        Unanswered.class, "GET /api/lockers needs exactly one of answer, page and download");
  }

  private static void assertRefused(Class<?> resource, String message) {
    assertThatIllegalStateException()
        .isThrownBy(() -> documentOf(List.of(resource)))
        .withMessage(message);
  }

  /** Only a server has the records' real fields, so each kind gets one of either form. */
  private static JsonObject documentOf(List<Class<?>> resources) {
    List<Field> fields =
        List.of(
            Field.of("record_type", "ERR", "New").required("record_type is mandatory"),
            Field.of("identities", "ERR", "Other ids").as(Field.Type.IDENTITIES));
    return new OpenApiDocument(resources, kind -> fields).servedAt("https://union.example");
  }

  @Path("lockers")
  interface Undescribed {
    @GET
    void list();
  }

  @Path("lockers")
  interface UnknownParameter {
    @GET
    @OpenApi(id = "listLockers", summary = "List lockers", page = "Person")
    void list(@QueryParam("floor") String floor);
  }

  @Path("lockers")
  interface Unanswered {
    @GET
    @OpenApi(id = "listLockers", summary = "List lockers")
    void list();
  }
}
