package org.unionroll.api.rest;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.unionroll.api.ApiCall;
import org.unionroll.feed.Import;
import org.unionroll.feed.Imports;
import org.unionroll.text.JsonText;

/** Follows one upload. */
@Path("imports/{id: \\d{1,18}}")
@ApplicationScoped
public class ImportResource {
  @Inject private ApiCall call;
  @Inject private Imports imports;

  @GET
  public Response get(@PathParam("id") long id) {
    return answer(200, imports.find(call.admit(), id));
  }

  static Response answer(int status, Import upload) {
    JsonObject json =
        JsonText.object()
            .add("id", upload.id())
            .add("kind", upload.kind().key())
            .add("channel", upload.channel().key())
            .add("status", upload.status().key())
            .add("total", upload.total())
            .add("success", upload.success())
            .add("failure", upload.failure())
            .add("created", upload.created())
            .add("updated", upload.updated())
            .add("unchanged", upload.unchanged())
            .add("deleted", upload.deleted())
            .add("notices", JsonText.array(upload.notices()))
            .build();
    return Answers.json(status, json).header("X-Import-Id", upload.id()).build();
  }
}
