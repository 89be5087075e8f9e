package org.unionroll.api.rest;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.unionroll.api.ApiCall;
import org.unionroll.api.openapi.OpenApiDocument;
import org.unionroll.feed.Intakes;

/** Serves the OpenAPI document, which describes every call but this one. */
@Path("{name: openapi(\\.json)?}")
@ApplicationScoped
public class OpenApiResource {
  @Inject private ApiCall call;
  @Inject private Intakes intakes;
  private OpenApiDocument document;

  @PostConstruct
  void describe() {
    document =
        new OpenApiDocument(RestApplication.RESOURCES, kind -> intakes.shapeOf(kind).fields());
  }

  @GET
  public Response get() {
    return Answers.json(200, document.servedAt(call.origin().baseUrl())).build();
  }
}
