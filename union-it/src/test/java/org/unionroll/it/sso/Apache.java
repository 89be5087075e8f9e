package org.unionroll.it.sso;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unionroll.it.harness.Child;
import org.unionroll.it.harness.Scratch;

/** Debian's Apache on loopback, in a folder that its workers can read. */
final class Apache {
  static final Path LOGS = Scratch.folder("apache");

  private Apache() {}

  /**
   * Not in the repository: workers that root starts are another user, and the path of the SP's
   * socket must be short.
   */
  static Path folder() {
    try {
      Path folder = Files.createTempDirectory("unionroll-");
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void copy(Path folder, String... resources) {
    for (String name : resources) {
      Scratch.write(
          folder.resolve(name),
          Scratch.read(Scratch.ROOT.resolve("union-it/src/test/resources/sso/" + name)));
    }
  }

  /** The role names its configuration file. */
  static Child start(String role, Path folder, int port, Map<String, String> more) {
    copy(folder, "httpd.conf", role + ".conf");
    var environment = new HashMap<>(more);
    environment.putAll(
        Map.of(
            "ROLE", role,
            "FOLDER", folder.toString(),
            "PORT", Integer.toString(port),
            "APACHE_LOG_DIR", LOGS.toString()));
    // In a session of its own, because Apache signals its whole process group when it stops.
    Child apache =
        Child.start(
            LOGS,
            environment,
            List.of("setsid", "/usr/sbin/apache2", "-DFOREGROUND", "-f", folder + "/httpd.conf"));
    apache.await("Apache listens", () -> listens(port));
    return apache;
  }

  /** Makes a key and a certificate for it, valid for these hosts. */
  static void makeKey(Path key, Path certificate, List<String> hosts) {
    Child.run(
        LOGS,
        "openssl",
        "req",
        "-x509",
        "-newkey",
        "rsa:2048",
        "-nodes",
        "-days",
        "2",
        "-subj",
        "/CN=" + hosts.get(0),
        "-addext",
        "subjectAltName=DNS:" + String.join(",DNS:", hosts),
        "-keyout",
        key.toString(),
        "-out",
        certificate.toString());
    Child.run(LOGS, "chmod", "a+r", key.toString());
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean listens(int port) {
    try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }
}
