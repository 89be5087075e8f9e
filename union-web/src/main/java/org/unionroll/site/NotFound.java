package org.unionroll.site;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Answers for the addresses that the server refuses before any filter sees them, such as /WEB-INF.
 */
public class NotFound extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    new GuardedResponse(response, request.isSecure()).sendError(HttpServletResponse.SC_NOT_FOUND);
  }
}
