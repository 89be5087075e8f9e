package org.unionroll.it.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.TestUnion.PROGRAMMES;
import static org.unionroll.it.harness.TestUnion.STUDENTS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unionroll.it.harness.Answer;
import org.unionroll.it.harness.Api;
import org.unionroll.it.harness.Crowd;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.TestUnion;

class RateLimitIT {
  private static final TestUnion UNION = Product.union("limited");

  @Test
  void eachDeveloperHasAnAllowanceForEachKind() {
    assertThat(upload("U1").expect(200).header("X-RateLimit-Remaining")).isEqualTo("1");
    assertThat(UNION.api().post(STUDENTS, "{").expect(400).header("X-RateLimit-Remaining"))
        .isEqualTo("1");
    Answer last = upload("U2").expect(200);
    assertThat(last.header("X-RateLimit-Limit")).isEqualTo("2");
    assertThat(last.header("X-RateLimit-Remaining")).isEqualTo("0");

    Answer refused = upload("U3").expect(429);
    assertThat(refused.json())
        .isEqualTo(
            Answer.parse(
                "{\"error_code\": \"403\", \"error_message\": \"API rate limit exceeded\"}"));
    assertThat(Integer.parseInt(refused.header("Retry-After"))).isBetween(1, 3600);
    assertThat(refused.header("X-RateLimit-Reset")).isEqualTo(refused.header("Retry-After"));
    assertThat(UNION.ids()).containsExactly("U1", "U2");
    assertThat(
            UNION
                .api()
                .post(PROGRAMMES, "{\"data\":[]}")
                .expect(200)
                .header("X-RateLimit-Remaining"))
        .isEqualTo("2");
  }

  @Test
  void requestsAtTheSameMomentCannotOverspend() {
    Api api = UNION.as("uploader");
    List<Integer> statuses = Crowd.of(8, client -> api.post(PROGRAMMES, "{\"data\":[]}").status());
    assertThat(statuses).containsExactlyInAnyOrder(200, 200, 200, 429, 429, 429, 429, 429);
  }

  private static Answer upload(String id) {
    return UNION.api().post(STUDENTS, Fields.json(List.of(Fields.student(id))));
  }
}
