package org.unionroll.api.rest;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import org.unionroll.election.Rolls;
import org.unionroll.eligibility.Person;
import org.unionroll.eligibility.Verdict;
import org.unionroll.text.JsonText;

/** The pieces of JSON that several answers share. */
final class SharedJson {
  private SharedJson() {}

  static JsonObjectBuilder verdict(Verdict verdict) {
    return JsonText.object()
        .add("eligible", verdict.eligible())
        .add("reasons", JsonText.array(verdict.reasons()));
  }

  static JsonObjectBuilder person(Person person) {
    JsonObjectBuilder json = JsonText.object().add("uid", person.uid());
    JsonText.put(json, "id", person.id());
    JsonText.put(json, "forename", person.forename());
    JsonText.put(json, "surname", person.surname());
    JsonText.put(json, "email", person.email());
    return json;
  }

  static JsonObjectBuilder entry(Rolls.Entry entry) {
    return JsonText.object()
        .add("post_id", entry.postId())
        .add("post", entry.post())
        .addAll(person(entry.person()));
  }

  static <T> JsonArrayBuilder list(List<T> items, Function<T, JsonObjectBuilder> shape) {
    JsonArrayBuilder list = JsonText.array();
    items.forEach(item -> list.add(shape.apply(item)));
    return list;
  }

  static String time(Instant instant) {
    return instant.truncatedTo(ChronoUnit.SECONDS).toString();
  }
}
