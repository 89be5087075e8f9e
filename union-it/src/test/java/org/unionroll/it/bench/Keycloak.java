package org.unionroll.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.unionroll.it.bench.Rates.Way;
import org.unionroll.it.harness.Answer;
import org.unionroll.it.harness.Api;
import org.unionroll.it.harness.Child;
import org.unionroll.it.harness.MariaDb;
import org.unionroll.it.harness.Scratch;

/** Keycloak on the same database, taking the same students as users through partialImport. */
final class Keycloak implements AutoCloseable {
  private static final Students WARM_UP = new Students(10_000);

  private final String password = UUID.randomUUID().toString();
  private final Api client = new Api(Scratch.freePort(), Map.of());
  private final Child process;

  Keycloak(Path home, MariaDb database) {
    Report.progress("Starting Keycloak");
    Map<String, String> settings = database.settings();
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      statement.execute("ALTER DATABASE CHARACTER SET utf8mb4");
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    // KCRAW_ keeps a dollar sign in the password from being read as an expression.
    process =
        Child.start(
            Scratch.folder("keycloak"),
            Map.of(
                "KC_DB_URL",
                settings.get("UNION_DB_URL"),
                "KC_DB_USERNAME",
                settings.get("UNION_DB_USER"),
                "KCRAW_DB_PASSWORD",
                settings.get("UNION_DB_PASSWORD"),
                "KC_BOOTSTRAP_ADMIN_USERNAME",
                "admin",
                "KC_BOOTSTRAP_ADMIN_PASSWORD",
                password,
                "JAVA_OPTS_KC_HEAP",
                "-Xmx1g"),
            List.of(
                "sh",
                home.resolve("bin/kc.sh").toString(),
                "start",
                "--db=mariadb",
                "--cache=local",
                "--http-enabled=true",
                "--hostname-strict=false",
                "--http-host=127.0.0.1",
                "--http-port=" + client.port()));
    process.await("Keycloak is ready", this::isReady);
    // A token would otherwise last a minute, which is less than a round.
    admin()
        .send(
            "PUT",
            "/admin/realms/master",
            BodyPublishers.ofString(
                "{\"accessTokenLifespan\": 3600, \"ssoSessionIdleTimeout\": 3600}"))
        .expect(204);
  }

  void measure(Students students, int rounds, Rates rates) {
    rate(newRealm(), WARM_UP, "added");
    for (int round = 1; round <= rounds; round++) {
      String realm = newRealm();
      rates.add(Way.KEYCLOAK, rate(realm, students, "added"));
      rates.add(Way.KEYCLOAK_RESEND, rate(realm, students, "skipped"));
    }
  }

  @Override
  public void close() {
    process.kill();
  }

  private double rate(String realm, Students students, String effect) {
    List<byte[]> messages = students.inMessages(100, Keycloak::importOf);
    Api admin = admin();
    String path = "/admin/realms/" + realm + "/partialImport";
    return students.count()
        / Series.secondsOf(
            () ->
                messages.forEach(
                    body ->
                        assertThat(admin.post(path, body).expect(200).text())
                            .contains("\"" + effect + "\":100")));
  }

  private String newRealm() {
    String name = UUID.randomUUID().toString();
    admin().post("/admin/realms", "{\"realm\": \"" + name + "\", \"enabled\": true}").expect(201);
    return name;
  }

  private boolean isReady() {
    try {
      return signIn().status() == 200;
    } catch (UncheckedIOException notListening) {
      return false;
    }
  }

  private Answer signIn() {
    return client
        .with("Content-Type", "application/x-www-form-urlencoded")
        .post(
            "/realms/master/protocol/openid-connect/token",
            "grant_type=password&client_id=admin-cli&username=admin&password=" + password);
  }

  private Api admin() {
    return client
        .with("Authorization", "Bearer " + signIn().expect(200).json().getString("access_token"))
        .with("Content-Type", "application/json");
  }

  private static String importOf(List<List<String>> rows) {
    return Json.createObjectBuilder(
            Map.of(
                "ifResourceExists", "SKIP", "users", rows.stream().map(Keycloak::userOf).toList()))
        .build()
        .toString();
  }

  /** A field that Keycloak has no place for is an attribute, unless it is blank. */
  private static Map<String, Object> userOf(List<String> cells) {
    var fields = new HashMap<>(Students.fieldsOf(cells).values());
    var user = new HashMap<String, Object>(Map.of("enabled", true));
    Map.of(
            "id",
            "username",
            "institution_email",
            "email",
            "forename",
            "firstName",
            "surname",
            "lastName")
        .forEach((field, property) -> user.put(property, fields.remove(field)));
    fields.remove("record_type");
    fields.values().removeIf(""::equals);
    fields.replaceAll((name, value) -> List.of(value));
    user.put("attributes", fields);
    return user;
  }
}
