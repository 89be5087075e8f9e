package org.unionroll.tenant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressListTest {
  @ParameterizedTest
  @CsvSource({
    "127.0.0.1, true",
    "::ffff:127.0.0.1, true",
    "127.0.0.2, false",
    "192.0.2.255, true",
    "192.0.3.0, false",
    "0:0:0:0:0:0:0:1, true",
    "2001:db8:ffff::1, true",
    "2001:db9::1, false",
    "192.0.2.0/25, false",
    "localhost, false"
  })
  void aListHoldsAddressesAndRanges(String address, boolean held) {
    assertThat(AddressList.of("127.0.0.1, ::1;192.0.2.0/24\n2001:db8::/32").contains(address))
        .isEqualTo(held);
  }

  @Test
  void anEmptyListHoldsNobody() {
    assertThat(AddressList.of(" ").contains("127.0.0.1")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"*", "10.1", "10.0.0.*", "10.0.0.1-9", "10.0.0.0/33", "records.example"})
  void anEntryThatIsNeitherIsNamed(String entry) {
    assertThatThrownBy(() -> AddressList.of("::1, " + entry))
        .hasMessage(entry + " is not an IP address or a CIDR range");
  }

  @Test
  void anIpv6NetworkIsOneClientButEachIpv4AddressIsItsOwn() {
    assertThat(AddressList.clientOf("2001:db8:0:1::1"))
        .isEqualTo(AddressList.clientOf("2001:db8:0:1:ffff::2"))
        .isNotEqualTo(AddressList.clientOf("2001:db8:0:2::1"));
    assertThat(AddressList.clientOf("192.0.2.1")).isEqualTo("192.0.2.1");
  }
}
