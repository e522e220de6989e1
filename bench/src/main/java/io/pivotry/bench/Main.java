package io.pivotry.bench;

import io.pivotry.bench.internal.cli.Cli;
import io.pivotry.bench.internal.cli.Streams;

/** Runs {@code pivotry.jar}. */
public final class Main {
  private Main() {}

  /**
   * Runs one command and exits with 0 if it is done, 1 if a run or check failed, and 2 on bad
   * usage, configuration or input.
   */
  public static void main(String[] args) {
    System.exit(Cli.run(Streams.standard(), Cli.COMMANDS, args));
  }
}
