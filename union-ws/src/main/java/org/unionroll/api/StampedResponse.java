package org.unionroll.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.UUID;
import org.unionroll.access.Throttle;
import org.unionroll.installation.Outages;

/** Adds the headers that existing clients read. X-Runtime is set as the body begins. */
public final class StampedResponse extends HttpServletResponseWrapper {
  private final long startedAt = System.nanoTime();
  private final String requestId = UUID.randomUUID().toString();

  private final Route route;
  private boolean unavailable;

  StampedResponse(HttpServletResponse response, Route route) {
    super(response);
    this.route = route;
    setHeader("X-Request-Id", requestId);
    setHeader("Cache-Control", "no-store");
    setHeader("X-Content-Type-Options", "nosniff");
    stamp();
  }

  public String requestId() {
    return requestId;
  }

  /** Replaces whatever has been written so far. */
  public void send(int status, String mediaType, String body) throws IOException {
    byte[] bytes = body.getBytes(UTF_8);
    resetBuffer();
    setStatus(status);
    setContentType(mediaType + ";charset=UTF-8");
    setContentLength(bytes.length);
    getOutputStream().write(bytes);
  }

  /** Tells the caller when to try again, if this is a failure that will pass. */
  public void advise(Failure failure) {
    if (failure.status() == SC_SERVICE_UNAVAILABLE) {
      unavailable = true;
      setHeader("Retry-After", Long.toString(Outages.RETRY_AFTER.toSeconds()));
    } else if (failure.status() == 429 && !containsHeader("Retry-After")) {
      // The rate limiter knows its own time, and has set it.
      setHeader("Retry-After", Long.toString(Throttle.WINDOW.toSeconds()));
    }
  }

  /** JAX-WS gives every fault the status 500. */
  @Override
  public void setStatus(int status) {
    super.setStatus(unavailable ? SC_SERVICE_UNAVAILABLE : status);
  }

  @Override
  public ServletOutputStream getOutputStream() throws IOException {
    stamp();
    return super.getOutputStream();
  }

  @Override
  public void sendError(int status) throws IOException {
    send(Failure.ofStatus(status));
  }

  @Override
  public void sendError(int status, String unused) throws IOException {
    sendError(status);
  }

  /** Answers in the shape of the door that was called. */
  void send(Failure failure) throws IOException {
    advise(failure);
    if (route.isSoap()) {
      send(failure.status(), SoapEnvelope.MEDIA_TYPE, failure.soap());
    } else {
      send(failure.status(), "application/json", failure.json().toString());
    }
  }

  private void stamp() {
    if (!isCommitted()) {
      setDateHeader("Date", System.currentTimeMillis());
      setHeader(
          "X-Runtime",
          BigDecimal.valueOf((System.nanoTime() - startedAt) / 1000, 6).toPlainString());
    }
  }
}
