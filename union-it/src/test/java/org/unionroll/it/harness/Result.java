package org.unionroll.it.harness;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the product said of one record, by any channel. Each error is "code message". */
public record Result(
    String status, @Nullable Long uid, List<String> errors, List<String> warnings) {
  public static Result of(JsonObject row) {
    List<String> errors =
        row.get("error") instanceof JsonArray list
            ? list.getValuesAs(
                (JsonObject error) ->
                    error.getString("error_code") + " " + error.getString("error_message"))
            : List.of();
    List<String> warnings =
        row.get("warnings") instanceof JsonArray list
            ? list.getValuesAs(JsonString::getString)
            : List.of();
    return new Result(
        row.getString("status"),
        row.get("uid") instanceof JsonNumber uid ? uid.longValue() : null,
        errors,
        warnings);
  }

  public List<String> codes() {
    return errors.stream().map(error -> error.split(" ")[0]).toList();
  }

  /** Checks that it succeeded, and gives the uid. */
  public long stored() {
    assertThat(errors).isEmpty();
    assertThat(status).isEqualTo("Success");
    return requireNonNull(uid);
  }
}
