package org.unionroll.api.rest;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.unionroll.Refusal;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;
import org.unionroll.text.JsonText;

/** The page of a list that a caller asked for, from 1. */
record Paging(int number) {
  private static final int SIZE = 100;

  static Paging of(@Nullable String parameter) {
    if (parameter == null || parameter.isEmpty()) {
      return new Paging(1);
    }
    if (!parameter.matches("[1-9]\\d{0,6}")) {
      throw Refusal.invalid("page must be a whole number, from 1");
    }
    return new Paging(Integer.parseInt(parameter));
  }

  Window window() {
    return new Window((number - 1) * SIZE, SIZE);
  }

  Response answer(Page<JsonObjectBuilder> page) {
    long pages = (page.total() + SIZE - 1) / SIZE;
    JsonArrayBuilder rows = JsonText.array();
    page.rows().forEach(rows::add);
    JsonObjectBuilder meta =
        JsonText.object()
            .add("page", number)
            .add("total_pages", pages)
            .add("total_records", page.total())
            .add("records_per_page", SIZE);
    return Answers.json(200, JsonText.object().add("meta", meta).add("data", rows).build())
        .header("total_pages", pages)
        .header("total_records", page.total())
        .header("records_per_page", SIZE)
        .build();
  }
}
