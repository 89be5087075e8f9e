package org.unionroll.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An HTTP client of a server on loopback, and the headers that it sends. */
public record Api(int port, Map<String, String> headers, String scheme, HttpClient http) {
  static {
    System.setProperty("jdk.httpclient.allowRestrictedHeaders", "host");
  }

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public Api(int port, Map<String, String> headers) {
    this(port, headers, "http", HTTP);
  }

  public Api with(String header, String value) {
    var more = new HashMap<>(headers);
    more.put(header, value);
    return new Api(port, more, scheme, http);
  }

  public Answer get(String path) {
    return send("GET", path, BodyPublishers.noBody());
  }

  public Answer post(String path, String body) {
    return post(path, body.getBytes(UTF_8));
  }

  public Answer post(String path, byte[] body) {
    return send("POST", path, BodyPublishers.ofByteArray(body));
  }

  public Answer send(String method, String path, BodyPublisher body) {
    var request =
        HttpRequest.newBuilder(URI.create(scheme + "://127.0.0.1:" + port + path))
            .timeout(Duration.ofMinutes(3))
            .method(method, body);
    headers.forEach(request::header);
    try {
      HttpResponse<byte[]> response =
          http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
      return new Answer(response.statusCode(), response.headers(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  /** A GET from another loopback address, which the JDK's client cannot make. Gives the body. */
  public String getFrom(String localAddress, String path) {
    var command =
        new ArrayList<>(
            List.of(
                "curl",
                "--silent",
                "--noproxy",
                "*",
                "--interface",
                localAddress,
                "http://127.0.0.1:" + port + path));
    headers.forEach((name, value) -> command.addAll(List.of("--header", name + ": " + value)));
    return Child.run(Scratch.folder("curl"), command.toArray(String[]::new));
  }
}
