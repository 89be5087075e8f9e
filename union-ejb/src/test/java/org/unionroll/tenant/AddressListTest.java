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
}
