package io.pivotry.bench.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.function.ToIntFunction;

/** The outcome of a command line that ran inside the test's JVM. */
public record CliRun(int status, String out, String err) {
  /** Runs with empty standard input. */
  public static CliRun of(String... args) {
    return withInput("", args);
  }

  /** Runs with the given standard input. */
  public static CliRun withInput(String input, String... args) {
    return capture(input, streams -> Cli.run(streams, Cli.COMMANDS, args));
  }

  static CliRun capture(String input, ToIntFunction<Streams> run) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int status = run.applyAsInt(new Streams(in, out, err));
    return new CliRun(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
