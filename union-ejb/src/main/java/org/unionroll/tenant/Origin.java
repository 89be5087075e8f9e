package org.unionroll.tenant;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unionroll.text.Text;

/**
 * Who sent a request, and the address by which they asked for it.
 *
 * @param authority the Host header: a name, and perhaps a port
 */
public record Origin(String address, String scheme, String authority) {
  private static final Pattern AUTHORITY =
      Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9_.-]+?)\\.?(?::\\d{1,5})?");

  /** The host without its port, or empty if the header is not a host at all. */
  public String host() {
    Matcher parts = AUTHORITY.matcher(Text.key(authority));
    return parts.matches() ? parts.group(1) : "";
  }

  public String baseUrl() {
    return scheme + "://" + authority;
  }

  public boolean isSecure() {
    return scheme.equals("https");
  }
}
