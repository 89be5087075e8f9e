package org.unionroll.api;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Set;
import org.unionroll.text.Text;

/**
 * Hides Content-Type and Accept from JAX-RS. Existing clients mislabel bodies, and Jersey would
 * refuse a malformed label or start to read a form. The resources read the original, through
 * ApiCall.
 */
final class MediaTypeHidingRequest extends HttpServletRequestWrapper {
  private static final Set<String> HIDDEN = Set.of("content-type", "accept");

  MediaTypeHidingRequest(HttpServletRequest request) {
    super(request);
  }

  @Override
  public Enumeration<String> getHeaderNames() {
    return Collections.enumeration(
        Collections.list(super.getHeaderNames()).stream()
            .filter(name -> !HIDDEN.contains(Text.key(name)))
            .toList());
  }
}
