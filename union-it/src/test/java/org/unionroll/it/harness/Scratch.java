package org.unionroll.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;

/** Folders and ports for the servers that tests start. */
public final class Scratch {
  /** The repository. Maven runs the tests in this module's folder. */
  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private Scratch() {}

  /** Kept after the run, for its logs, until the next clean build. */
  public static Path folder(String name) {
    try {
      return Files.createTempDirectory(
          Files.createDirectories(ROOT.resolve("union-it/target/servers")), name + "-");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static int freePort() {
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path write(Path file, String text) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
