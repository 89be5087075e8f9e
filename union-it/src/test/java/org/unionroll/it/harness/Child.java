package org.unionroll.it.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A process that a test started. It is ended, with its descendants, when the test run ends. */
public final class Child implements AutoCloseable {
  private final Process process;
  private final Path output;

  private Child(Process process, Path output) {
    this.process = process;
    this.output = output;
    Runtime.getRuntime().addShutdownHook(new Thread(this::kill));
  }

  /** Starts it in the folder, without any UNION_ setting of whoever runs the tests. */
  public static Child start(Path folder, Map<String, String> environment, List<String> command) {
    try {
      Path output = Files.createTempFile(folder, "output-", ".txt");
      var builder =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(output.toFile());
      builder.environment().keySet().removeIf(name -> name.startsWith("UNION_"));
      builder.environment().putAll(environment);
      return new Child(builder.start(), output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a command that must succeed, and gives what it printed. */
  public static String run(Path folder, String... command) {
    Child child = start(folder, Map.of(), List.of(command));
    assertThat(child.exitStatus()).as(child::output).isZero();
    return child.output();
  }

  public String output() {
    return Scratch.read(output);
  }

  public int exitStatus() {
    Eventually.until("the process ends", () -> !process.isAlive());
    return process.exitValue();
  }

  /** Fails at once, with the process's output, if it ends first. */
  public void await(String what, BooleanSupplier condition) {
    Eventually.until(
        what + "; see " + output,
        () -> {
          assertThat(process.isAlive()).as(this::output).isTrue();
          return condition.getAsBoolean();
        });
  }

  public List<Long> pids() {
    return Stream.concat(Stream.of(process.toHandle()), process.descendants())
        .map(ProcessHandle::pid)
        .toList();
  }

  /** Sends a signal, such as STOP or CONT, to it and its descendants. */
  public void signal(String name) {
    run(
        output.getParent(),
        "sh",
        "-c",
        pids().stream()
            .map(Object::toString)
            .collect(Collectors.joining(" ", "kill -" + name + " ", "")));
  }

  /** SIGTERM. */
  public int stop() {
    process.destroy();
    return exitStatus();
  }

  /** SIGKILL. A large JVM takes a moment to die, and until then its ports still take requests. */
  public void kill() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    exitStatus();
    Eventually.until("its descendants end", () -> descendants.stream().allMatch(Child::hasEnded));
  }

  /** An orphan that nothing reaps is alive to Java, but has no ports once its threads have gone. */
  private static boolean hasEnded(ProcessHandle orphan) {
    try {
      String status = Files.readString(Path.of("/proc/" + orphan.pid() + "/status"));
      return status.contains("State:\tZ") && status.contains("Threads:\t1\n");
    } catch (IOException gone) {
      return !orphan.isAlive();
    }
  }

  @Override
  public void close() {
    kill();
  }
}
