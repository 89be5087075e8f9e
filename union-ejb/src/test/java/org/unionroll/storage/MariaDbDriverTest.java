package org.unionroll.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.Socket;
import org.junit.jupiter.api.Test;

class MariaDbDriverTest {
  /** Otherwise a new version of the driver would first fail in a test that needs MariaDB. */
  @Test
  void thisVersionKeepsItsSocketWhereItIsLookedFor() throws NoSuchFieldException {
    assertThat(MariaDbDriver.socketField().getType()).isEqualTo(Socket.class);
  }
}
