package org.unionroll.tenant;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unionroll.Refusal;
import org.unionroll.installation.Settings;

/** Believes forwarding headers only as far as they were written by the operator's own proxies. */
public final class TrustedProxies {
  private static final Pattern WITH_PORT = Pattern.compile("\\[(.+)](?::\\d+)?|([\\d.]+):\\d+");

  private final AddressList proxies;

  public TrustedProxies(AddressList proxies) {
    this.proxies = proxies;
  }

  public static TrustedProxies fromSettings() {
    try {
      return new TrustedProxies(AddressList.of(Settings.get("UNION_TRUSTED_PROXIES").orElse("")));
    } catch (Refusal mistake) {
      throw Refusal.invalid("UNION_TRUSTED_PROXIES: " + mistake.getMessage());
    }
  }

  /**
   * Works out where a request came from.
   *
   * @param peer the address at the other end of the socket
   * @param headers gives every value of a request header, by name
   */
  public Origin originOf(String peer, String scheme, Function<String, List<String>> headers) {
    String host = headers.apply("Host").stream().findFirst().orElse("");
    if (!proxies.contains(peer)) {
      return new Origin(spelt(peer), scheme, host);
    }
    String client = peer;
    List<String> hops = entries(headers.apply("X-Forwarded-For"));
    for (int hop = hops.size() - 1; hop >= 0 && proxies.contains(client); hop--) {
      client = withoutPort(hops.get(hop));
    }
    List<String> schemes = entries(headers.apply("X-Forwarded-Proto"));
    boolean secure =
        !schemes.isEmpty() && schemes.get(schemes.size() - 1).equalsIgnoreCase("https");
    return new Origin(spelt(client), secure ? "https" : scheme, host);
  }

  private static List<String> entries(List<String> headerValues) {
    return headerValues.stream()
        .flatMap(value -> Arrays.stream(value.split(",")))
        .map(String::strip)
        .filter(entry -> !entry.isEmpty())
        .toList();
  }

  private static String withoutPort(String hop) {
    Matcher parts = WITH_PORT.matcher(hop);
    if (!parts.matches()) {
      return hop;
    }
    return parts.group(1) != null ? parts.group(1) : parts.group(2);
  }

  private static String spelt(String address) {
    return AddressList.canonical(address).orElse("unknown");
  }
}
