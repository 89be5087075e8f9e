package org.unionroll.site.account;

import jakarta.inject.Inject;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.stream.JsonGenerator;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.unionroll.people.OwnData;
import org.unionroll.site.Visit;

/** Sends the person who is signed in a copy of what the union holds about them. */
@WebServlet("/me/download")
public class MyData extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Inject private transient Visit visit;
  @Inject private transient OwnData data;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    JsonObject json = data.of(visit.caller());
    response.setContentType("application/json");
    response.setHeader("Content-Disposition", "attachment; filename=\"my-data.json\"");
    try (var writer =
        Json.createWriterFactory(Map.of(JsonGenerator.PRETTY_PRINTING, true))
            .createWriter(response.getOutputStream())) {
      writer.write(json);
    }
  }
}
