package org.unionroll.it.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.unionroll.it.harness.SetupFile.EMAIL;
import static org.unionroll.it.harness.SetupFile.PASSWORD;
import static org.unionroll.it.harness.TestUnion.credentials;

import jakarta.json.JsonObject;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unionroll.it.harness.Answer;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.TestUnion;

class AuthenticationIT {
  private static final TestUnion UNION = Product.emptyUnion();
  private static final JsonObject FAILED =
      Answer.parse(
          "{\"result\":\"FAILURE\",\"error\":{\"message\":\"authentication failed\",\"code\":402}}");

  @Test
  void goodCredentialsEarnATokenThatWorksInEitherHeader() {
    JsonObject answer = UNION.authenticate(credentials("records")).expect(200).json();
    JsonObject grant = answer.getJsonObject("response");
    assertThat(answer.getString("result")).isEqualTo("SUCCESS");
    assertThat(grant).containsOnlyKeys("id", "union_id", "auth_token", "expires");
    assertThat(grant.getInt("expires")).isEqualTo(7200);
    UNION
        .anonymous()
        .with("auth_token", grant.getString("auth_token"))
        .get("/api/users")
        .expect(200);
    UNION
        .anonymous()
        .with("Authorization", "Bearer " + grant.getString("auth_token"))
        .get("/api/users")
        .expect(200);
  }

  @Test
  void theStampMayBeMillisecondsInLocalTimeAndTheHashInCapitals() {
    Map<String, Object> sent =
        credentials(
            EMAIL.toUpperCase(Locale.ROOT),
            PASSWORD,
            "records",
            Instant.now().plusSeconds(3600).toEpochMilli());
    sent.put("hash", sent.get("hash").toString().toUpperCase(Locale.ROOT) + "\n");
    UNION.authenticate(sent).expect(200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/x-www-form-urlencoded", "multipart/form-data"})
  void aFormWorksEvenWhenItIsMislabelled(String type) {
    String form =
        credentials("records").entrySet().stream()
            .map(part -> part.getKey() + "=" + URLEncoder.encode(part.getValue().toString(), UTF_8))
            .collect(Collectors.joining("&"));
    UNION.anonymous().with("Content-Type", type).post("/api/authenticate", form).expect(200);
  }

  @Test
  void everyKindOfBadCredentialGetsTheSameAnswer() {
    long now = Instant.now().getEpochSecond();
    Map<String, Object> badHash = credentials("records");
    badHash.put("hash", "0".repeat(64));
    for (Map<String, Object> sent :
        List.of(
            badHash,
            credentials("nobody"),
            credentials("nobody@fibchester.example", PASSWORD, "records", now),
            credentials(EMAIL, "wrong", "records", now),
            credentials(EMAIL, PASSWORD, "records", now - 7300),
            credentials(EMAIL, PASSWORD, "records", "noon"))) {
      assertThat(UNION.authenticate(sent).expect(401).json()).isEqualTo(FAILED);
    }
    assertThat(Product.union("unpermitted").authenticate(credentials("records")).expect(401).json())
        .isEqualTo(FAILED);
  }

  @Test
  void aMissingParameterIsNamed() {
    Map<String, Object> sent = credentials("records");
    sent.remove("date_stamp");
    JsonObject error = UNION.authenticate(sent).expect(400).json().getJsonObject("error");
    assertThat(error.getInt("code")).isEqualTo(405);
    assertThat(error.getString("message")).isEqualTo("missing parameter: date_stamp");
  }

  @Test
  void tenFailuresShutOutThatAddressAndEmailOnly() {
    Map<String, Object> guess = credentials("guess@fibchester.example", "guess", "records", "1");
    for (int attempt = 0; attempt < 10; attempt++) {
      UNION.authenticate(guess).expect(401);
    }
    Answer throttled = UNION.authenticate(guess);
    assertThat(throttled.refusal(429)).contains("too many failed attempts");
    assertThat(throttled.headers().allValues("Retry-After")).containsExactly("300");
    UNION.authenticate(credentials("records")).expect(200);
  }
}
