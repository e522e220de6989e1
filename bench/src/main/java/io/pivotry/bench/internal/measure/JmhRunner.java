package io.pivotry.bench.internal.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pivotry.bench.internal.report.RunFailedException;
import io.pivotry.files.internal.FileErrors;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one job in one forked JVM, with JMH. */
final class JmhRunner {
  private static final Pattern EXIT = Pattern.compile("forked VM failed with exit code (\\d+)");
  private static final Pattern TURN = Pattern.compile("(\\d+) (\\d+)\n(.*)", Pattern.DOTALL);

  /** The exit statuses after Ctrl-C and kill, which reach the fork too and are no row's fault. */
  private static final Set<String> INTERRUPTED = Set.of("130", "143");

  /** What a turn gave: nanoseconds per key, and allocated bytes per array. */
  record Figures(double time, double bytes) implements Serializable {}

  /**
   * What a job gave: figures in the order of its turns, and the lines of a {@link StackSampler}.
   */
  record Result(List<Figures> turns, List<String> samples) implements Serializable {}

  /** A row has ended the fork. The message is the reason. */
  static final class RowFailedException extends Exception {
    final int task;
    final int row;

    RowFailedException(int task, int row, String reason) {
      super(reason);
      this.task = task;
      this.row = row;
    }
  }

  static {
    // JMH's lock is for the whole machine, and one user's file would stop every other user.
    System.setProperty("jmh.ignoreLock", "true");
  }

  private JmhRunner() {}

  static Result run(Jvm jvm, Job job) throws RowFailedException {
    try (TemporaryFile jobFile = TemporaryFile.create();
        TemporaryFile turnFile = TemporaryFile.create()) {
      try (var out =
          new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(jobFile.path)))) {
        out.writeObject(job);
      }
      var log = new ByteArrayOutputStream();
      var format =
          OutputFormatFactory.createFormatInstance(
              new PrintStream(log, true, UTF_8), VerboseMode.NORMAL);
      try {
        new Runner(options(jvm, jobFile.path, turnFile.path), format).runSingle();
      } catch (RunnerException e) {
        throw blame(e, log.toString(UTF_8), Files.readString(turnFile.path));
      }
      try (var in = new ObjectInputStream(Files.newInputStream(jobFile.path))) {
        return (Result) in.readObject();
      }
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    } catch (IOException e) {
      throw new RunFailedException("cannot write a temporary file: " + FileErrors.reason(e), e);
    }
  }

  private static Options options(Jvm jvm, Path jobFile, Path turnFile) {
    return new OptionsBuilder()
        .include(Pattern.quote(PairedBenchmark.class.getName()))
        .param("jobFile", jobFile.toString())
        .param("turnFile", turnFile.toString())
        .jvm(jvm.java())
        .jvmArgs(jvm.flags().toArray(String[]::new))
        .forks(1)
        .warmupIterations(0)
        .measurementIterations(1)
        .timeout(TimeValue.days(30)) // The fork has its own watchdog.
        .shouldFailOnError(true)
        .build();
  }

  /** Returns the failure of the row that was at work, or throws if none was. */
  private static RowFailedException blame(RunnerException failure, String log, String turnFile) {
    Throwable cause = failure;
    while (cause.getCause() != null || cause.getSuppressed().length > 0) {
      cause = cause.getCause() != null ? cause.getCause() : cause.getSuppressed()[0];
    }
    Matcher exit = EXIT.matcher(log);
    boolean exited = exit.find();
    String reason = exited ? "the forked JVM ended with status " + exit.group(1) : cause.toString();
    Matcher turn = TURN.matcher(turnFile);
    if (!turn.matches() || (exited && INTERRUPTED.contains(exit.group(1)))) {
      throw new RunFailedException("a fork failed: " + reason, failure);
    }
    return new RowFailedException(
        Integer.parseInt(turn.group(1)),
        Integer.parseInt(turn.group(2)),
        turn.group(3).isEmpty() ? reason : turn.group(3));
  }

  private record TemporaryFile(Path path) implements AutoCloseable {
    static TemporaryFile create() throws IOException {
      Path path = Files.createTempFile("pivotry-", ".fork");
      path.toFile().deleteOnExit(); // Ctrl-C skips finally blocks.
      return new TemporaryFile(path);
    }

    @Override
    public void close() throws IOException {
      Files.deleteIfExists(path);
    }
  }
}
