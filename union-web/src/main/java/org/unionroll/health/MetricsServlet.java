package org.unionroll.health;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.unionroll.monitoring.MetricsToken;

/**
 * Lets the holder of the token through to the server's MicroProfile Metrics endpoint, which
 * preboot.txt moves to where no request can reach it, even while the application is not deployed.
 */
@WebServlet("/metrics")
public class MetricsServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;
  private static final String ENDPOINT = "/WEB-INF/metrics";

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Optional<MetricsToken> token = MetricsToken.fromSettings();
    response.setHeader("Cache-Control", "no-store");
    if (token.isEmpty()) {
      response.setStatus(HttpServletResponse.SC_NOT_FOUND);
    } else if (token.get().isIn(requireNonNullElse(request.getHeader("Authorization"), ""))) {
      // Asked for every scope at once, Payara prints the JVM's metrics twice.
      String query = request.getParameter("scope") == null ? "?scope=application" : "";
      request.getRequestDispatcher(ENDPOINT + query).forward(request, response);
    } else {
      response.setHeader("WWW-Authenticate", "Bearer");
      response.setStatus(HttpServletResponse.SC_UNAUTHORIZED);
    }
  }
}
