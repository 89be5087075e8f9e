package org.unionroll.tenant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.unionroll.Refusal;
import org.unionroll.fuzz.Fuzz;

class AddressListFuzzTest {
  @Provide
  Arbitrary<String> lists() {
    return Fuzz.texts(
        List.of(
            "127.0.0.1",
            "192.0.2.0/24, ::1",
            "2001:db8::/32",
            "::ffff:192.0.2.1/120",
            "fe80::1%eth0",
            "10.0.0.0/255.0.0.0"),
        ":",
        "::",
        ".",
        "/",
        "*",
        "/0",
        "/8",
        "/96",
        "ffff",
        "255",
        "256",
        "0x7f",
        "0b1",
        "_",
        "[",
        "]",
        ",");
  }

  @Test
  void aPrefixThatWouldOverflowIsRefused() {
    assertThatThrownBy(() -> AddressList.of("10.0.0.0/4294967304")).isInstanceOf(Refusal.class);
  }

  @Property(seed = "9", tries = 3000)
  void aListIsRefusedOrReadsBackAsItIsStored(@ForAll("lists") String text) {
    Fuzz.readOrRefused(() -> AddressList.of(text))
        .ifPresent(
            list -> assertThat(AddressList.of(list.text()).entries()).isEqualTo(list.entries()));
  }

  @Property(seed = "9", tries = 3000)
  void aForwardedAddressIsLetInOnlyIfItIsInTheRange(@ForAll("lists") String text) {
    boolean admitted =
        Fuzz.readOrRefused(() -> AddressList.of("192.0.2.0/24").contains(text)).orElseThrow();

    assertThat(admitted).isEqualTo(AddressList.canonical(text).orElse("").startsWith("192.0.2."));
  }
}
