package org.unionroll.it.sso;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.net.http.HttpHeaders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.unionroll.it.harness.Answer;
import org.unionroll.it.harness.Child;
import org.unionroll.it.harness.Scratch;

/**
 * A client that, unlike the JDK's, sends any path and header as given, from any loopback address.
 */
record Curl(String site, List<String> options) {
  private static final Path FOLDER = Scratch.folder("curl");

  Curl with(String header, String value) {
    return plus("--header", header + ": " + value);
  }

  Curl with(Map<String, String> headers) {
    Curl client = this;
    for (var header : headers.entrySet()) {
      client = client.with(header.getKey(), header.getValue());
    }
    return client;
  }

  Curl from(String address) {
    return plus("--interface", address);
  }

  /** Keeps cookies from one request to the next. */
  Curl withNewCookieJar() {
    String jar = UUID.randomUUID() + ".cookies";
    return plus("--cookie", jar, "--cookie-jar", jar);
  }

  Answer post(String path, String body) {
    return plus("--data-binary", "@" + Scratch.write(FOLDER.resolve("request"), body)).get(path);
  }

  Answer get(String path) {
    Path body = Scratch.write(FOLDER.resolve("body"), "");
    var command =
        new ArrayList<>(
            List.of("curl", "-sS", "--noproxy", "*", "--path-as-is", "--output", body.toString()));
    command.addAll(
        List.of("--write-out", "{\"status\": %{http_code}, \"headers\": %{header_json}}"));
    command.addAll(options);
    command.add(site + path);
    JsonObject answer = Answer.parse(Child.run(FOLDER, command.toArray(String[]::new)));
    var headers = new HashMap<String, List<String>>();
    answer
        .getJsonObject("headers")
        .forEach(
            (name, values) ->
                headers.put(name, values.asJsonArray().getValuesAs(JsonString::getString)));
    return new Answer(
        answer.getInt("status"),
        HttpHeaders.of(headers, (name, value) -> true),
        Scratch.read(body).getBytes(UTF_8));
  }

  private Curl plus(String... more) {
    return new Curl(site, Stream.concat(options.stream(), Stream.of(more)).toList());
  }
}
