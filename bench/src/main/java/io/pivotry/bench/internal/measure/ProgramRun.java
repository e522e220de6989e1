package io.pivotry.bench.internal.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pivotry.bench.internal.report.RunFailedException;
import java.io.IOException;
import java.util.List;

/**
 * What a program has done that ran outside JMH.
 *
 * @param lines those of both its outputs, but for blank ones and the JVM's warnings
 */
record ProgramRun(boolean succeeded, List<String> lines) {
  /** Runs a program to its end. One that cannot be started has failed without a line. */
  static ProgramRun of(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      process.getOutputStream().close();
      List<String> lines =
          new String(process.getInputStream().readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.isBlank() && !line.startsWith("WARNING"))
              .toList();
      return new ProgramRun(process.onExit().join().exitValue() == 0, lines);
    } catch (IOException e) {
      return new ProgramRun(false, List.of());
    }
  }

  /** Returns the last lines, or throws with the name of the program if it has failed. */
  List<String> last(int count, String name) {
    if (!succeeded || lines.size() < count) {
      throw new RunFailedException(name + " failed: " + String.join(" ", lines));
    }
    return lines.subList(lines.size() - count, lines.size());
  }
}
