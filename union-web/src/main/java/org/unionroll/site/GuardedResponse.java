package org.unionroll.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.List;
import org.unionroll.installation.Outages;

/**
 * A page's response, with the security headers, safe cookies and none of the server's error pages.
 */
final class GuardedResponse extends HttpServletResponseWrapper {
  /** For what Faces does not render. Its pages replace this with the policy in web.xml. */
  private static final String NO_SCRIPTS =
      "default-src 'none'; style-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private static final String POLICY = "Content-Security-Policy";
  private static final String SET_COOKIE = "Set-Cookie";

  private final boolean secure;

  GuardedResponse(HttpServletResponse response, boolean secure) {
    super(response);
    this.secure = secure;
    guard();
  }

  /** The server cannot add Secure itself: behind a proxy, it sees only plain HTTP. */
  void hardenCookies() {
    List<String> cookies = List.copyOf(getHeaders(SET_COOKIE));
    for (int i = 0; i < cookies.size(); i++) {
      String cookie =
          cookies.get(i).replaceAll("(?i);\\s*(Secure|HttpOnly|SameSite=\\w+)(?=;|$)", "")
              + "; HttpOnly; SameSite=Lax"
              + (secure ? "; Secure" : "");
      if (i == 0) {
        setHeader(SET_COOKIE, cookie);
      } else {
        addHeader(SET_COOKIE, cookie);
      }
    }
  }

  /** PrimeFaces adds its policy beside ours, and a browser would enforce both. */
  @Override
  public void addHeader(String name, String value) {
    if (name.equals(POLICY)) {
      setHeader(name, value);
    } else {
      super.addHeader(name, value);
    }
  }

  /** Leaves the path as it is, where the server would add the scheme that it sees. */
  @Override
  public void sendRedirect(String path) {
    resetBuffer();
    hardenCookies();
    setStatus(SC_SEE_OTHER);
    setHeader("Location", path);
  }

  @Override
  public void sendError(int status) throws IOException {
    send(ErrorPage.withStatus(status));
  }

  @Override
  public void sendError(int status, String unusedMessage) throws IOException {
    sendError(status);
  }

  void send(ErrorPage problem) throws IOException {
    if (isCommitted()) {
      // Breaking the connection is the only way left to show that a download is incomplete.
      throw new IOException("A page or download failed part-way");
    }
    // A refusal can take a cookie away.
    List<String> dropped =
        getHeaders(SET_COOKIE).stream().filter(cookie -> cookie.contains("Max-Age=0")).toList();
    reset();
    dropped.forEach(cookie -> addHeader(SET_COOKIE, cookie));
    guard();
    hardenCookies();
    setStatus(problem.status());
    if (problem.status() == SC_SERVICE_UNAVAILABLE) {
      setHeader("Retry-After", Long.toString(Outages.RETRY_AFTER.toSeconds()));
    }
    setHeader("Cache-Control", "no-store");
    setContentType("text/html;charset=UTF-8");
    getOutputStream().write(problem.html().getBytes(UTF_8));
  }

  private void guard() {
    setHeader(POLICY, NO_SCRIPTS);
    setHeader("X-Content-Type-Options", "nosniff");
    setHeader("X-Frame-Options", "DENY");
    setHeader("Referrer-Policy", "same-origin");
  }
}
