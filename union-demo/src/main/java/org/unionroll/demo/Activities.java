package org.unionroll.demo;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Puts the demo's students to work: groups with members, two elections and an event. */
final class Activities {
  private final FeedClient client;
  private final Cohort cohort;

  Activities(FeedClient client, Cohort cohort) {
    this.client = client;
    this.cohort = cohort;
  }

  /** True on a later run in the same data folder, when whoever is trying the demo owns them. */
  boolean exist() throws IOException, InterruptedException {
    return !client.get("/api/groups").getJsonArray("data").isEmpty()
        || !client.get("/api/elections").getJsonArray("data").isEmpty();
  }

  /** Gives the totals of the group joins. The roll is frozen last, so that it has the members. */
  FeedClient.Totals setUp() throws IOException, InterruptedException {
    JsonObject plan = plan();
    make(plan, "user_groups");
    JsonObject choir = make(plan, "groups").get(0);
    make(plan, "events");
    String election = "/api/elections/" + make(plan, "elections").get(0).getInt("election_id");

    FeedClient.Totals joins =
        client
            .sendByRest("group_joins", cohort.joins("Hiking Club", "Standard", "UG"))
            .plus(
                client.sendByRest(
                    "group_joins", cohort.joins("Postgraduate Society", "Member", "PG")));
    for (Map<String, String> student : cohort.students(1, 5)) {
      client.post(
          "/api/groups/" + choir.getInt("group_id") + "/memberships",
          Json.createObjectBuilder()
              .add("id", student.get("id"))
              .add("membership_type", "Singer")
              .build());
    }
    client.post(election + "/course_reps", JsonValue.EMPTY_JSON_OBJECT);
    client.post(
        election + "/freeze", Json.createObjectBuilder().add("despite_warnings", true).build());
    return joins;
  }

  private List<JsonObject> make(JsonObject plan, String kind)
      throws IOException, InterruptedException {
    var made = new ArrayList<JsonObject>();
    for (JsonObject body : plan.getJsonArray(kind).getValuesAs(JsonObject.class)) {
      made.add(client.post("/api/" + kind, body));
    }
    return made;
  }

  private static JsonObject plan() {
    try (var reader = Json.createReader(Activities.class.getResourceAsStream("activities.json"))) {
      return reader.readObject();
    }
  }
}
