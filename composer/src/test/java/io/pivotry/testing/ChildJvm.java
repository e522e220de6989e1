package io.pivotry.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a main class in a JVM of its own, for what needs other limits or a fresh start. */
public final class ChildJvm {
  private ChildJvm() {}

  /**
   * Requires the exit status 0 and returns the output. The child has this JVM's flags for vectors
   * and the JIT.
   */
  public static String run(Class<?> main, String... flags)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> flag.matches("(--add-modules|-XX:UseAVX|-XX:TieredStopAtLevel)=.*"))
        .forEach(command::add);
    command.addAll(List.of(flags));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    Path log = Files.createTempFile("pivotry", ".log");
    Process child =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      int status = child.waitFor();
      String output = Files.readString(log);
      assertThat(status).as("exit status of %s, after:%n%s", main.getName(), output).isZero();
      return output;
    } finally {
      child.destroyForcibly().waitFor();
      Files.delete(log);
    }
  }
}
