package org.unionroll.tenant;

import inet.ipaddr.AddressStringParameters.RangeParameters;
import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import inet.ipaddr.IPAddressStringParameters;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.unionroll.Internal;
import org.unionroll.Refusal;
import org.unionroll.text.Text;

/** IPv4 and IPv6 addresses and CIDR ranges. An empty list holds nobody. */
public final class AddressList {
  private static final int MAX_LENGTH = 8000;

  // Left lenient, the library would read "10.1" or "*" as addresses.
  private static final IPAddressStringParameters STRICT =
      new IPAddressStringParameters.Builder()
          .allowEmpty(false)
          .allowAll(false)
          .allowSingleSegment(false)
          .allowPrefixOnly(false)
          .allow_inet_aton(false)
          .setRangeOptions(RangeParameters.NO_RANGE)
          .toParams();

  /** The library lets the length of a prefix overflow, so that /4294967304 would be /8. */
  private static final Pattern LONG_PREFIX = Pattern.compile("/\\p{Nd}{4}");

  private final List<String> entries;
  private final List<IPAddress> ranges;

  private AddressList(List<String> entries) {
    this.entries = entries;
    this.ranges = entries.stream().map(AddressList::rangeOf).toList();
  }

  /** Reads entries separated by commas, semicolons or white space. */
  public static AddressList of(String text) {
    var list =
        new AddressList(
            Arrays.stream(text.split("[,;\\s\\h]+")).filter(entry -> !entry.isEmpty()).toList());
    if (list.text().length() > MAX_LENGTH) {
      throw Refusal.invalid("a list of addresses is at most " + MAX_LENGTH + " characters");
    }
    return list;
  }

  /** The usual spelling of one address, or nothing if the text is not one. */
  public static Optional<String> canonical(String address) {
    return single(address).map(IPAddress::toCanonicalString);
  }

  /** The same for every address that one client can take at will, which in IPv6 is its /64. */
  @Internal
  public static String clientOf(String address) {
    return single(address)
        .filter(IPAddress::isIPv6)
        .map(one -> one.toPrefixBlock(64).toCanonicalString())
        .orElse(address);
  }

  public boolean contains(String address) {
    return single(address)
        .filter(one -> ranges.stream().anyMatch(range -> range.contains(one)))
        .isPresent();
  }

  public List<String> entries() {
    return entries;
  }

  public String text() {
    return String.join(", ", entries);
  }

  private static IPAddress rangeOf(String entry) {
    return parse(entry)
        .map(IPAddress::toPrefixBlock)
        .orElseThrow(
            () ->
                Refusal.invalid(Text.excerpt(entry, 60) + " is not an IP address or a CIDR range"));
  }

  private static Optional<IPAddress> single(String address) {
    return parse(address).filter(parsed -> !parsed.isPrefixed());
  }

  private static Optional<IPAddress> parse(String text) {
    if (LONG_PREFIX.matcher(text).find()) {
      return Optional.empty();
    }
    return Optional.ofNullable(new IPAddressString(text, STRICT).getAddress())
        .map(AddressList::plain);
  }

  /**
   * A dual-stack socket reports an IPv4 peer as ::ffff:a.b.c.d, and a link-local one with a zone.
   */
  private static IPAddress plain(IPAddress address) {
    if (!address.isIPv6()) {
      return address;
    }
    return address.toIPv6().isIPv4Mapped() ? address.toIPv4() : address.toIPv6().removeZone();
  }
}
