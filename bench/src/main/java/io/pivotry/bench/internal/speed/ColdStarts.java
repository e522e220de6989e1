package io.pivotry.bench.internal.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pivotry.bench.internal.cli.RunFailedException;
import io.pivotry.bench.internal.timing.Jvm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Times {@link FirstSort} in fresh JVMs. */
final class ColdStarts {
  static final String TABLE = "The first sort in a fresh JVM";

  private static final int STARTS = 11;

  private ColdStarts() {}

  /** Returns outcomes in milliseconds, whose target is how many more we may take. */
  static List<Outcome> measure(Platform platform, Jvm jvm) throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    for (int n : new int[] {100, 1_000_000}) {
      List<Outcome.Fork> starts = new ArrayList<>();
      while (starts.size() < STARTS) {
        double ours = millis(jvm, n, true);
        double peer = millis(jvm, n, false);
        starts.add(new Outcome.Fork(ours, peer, peer / ours, 0));
      }
      outcomes.add(new Outcome(TABLE, n + " ints", platform.label(), n == 100 ? 30 : 100, starts));
    }
    return outcomes;
  }

  private static double millis(Jvm jvm, int n, boolean ours) throws IOException {
    List<String> command = new ArrayList<>(List.of(jvm.java()));
    command.addAll(jvm.flags());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(FirstSort.class.getName(), "" + n, "" + ours));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    List<String> said = new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    if (process.onExit().join().exitValue() != 0) {
      throw new RunFailedException("a first sort failed: " + String.join("\n", said));
    }
    return Long.parseLong(said.get(said.size() - 1)) / 1e6;
  }
}
