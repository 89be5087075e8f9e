package org.unionroll.api;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.eclipse.microprofile.metrics.Metadata;
import org.eclipse.microprofile.metrics.Tag;
import org.unionroll.monitoring.Metrics;

/** Times each call, from before the gate. No label is taken from what the caller wrote. */
public class CallTimer extends HttpFilter {
  /** The request attribute in which a REST resource leaves its method and path template. */
  public static final String ROUTE = CallTimer.class.getName() + ".route";

  private static final long serialVersionUID = 1L;

  /**
   * A histogram, because Payara prints a timer's sum in seconds and its quantiles in nanoseconds.
   */
  private static final Metadata CALLS =
      Metrics.named("call_milliseconds", "Time taken to answer API calls");

  @Inject private transient Metrics metrics;

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    long start = System.nanoTime();
    boolean answered = false;
    try {
      chain.doFilter(request, response);
      answered = true;
    } finally {
      long taken = Math.round((System.nanoTime() - start) / 1e6);
      int status = answered ? response.getStatus() : HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
      metrics.ifWanted(
          registry ->
              registry
                  .histogram(
                      CALLS,
                      new Tag("route", routeOf(request)),
                      new Tag("status", status / 100 + "xx"))
                  .update(taken));
    }
  }

  private static String routeOf(HttpServletRequest request) {
    if (request.getAttribute(ROUTE) instanceof String template) {
      return template;
    }
    Route route = Route.of(request);
    return route.isSoapEndpoint() && route.method().equals("POST")
        ? "POST " + Route.SOAP_ENDPOINT
        : "other";
  }
}
