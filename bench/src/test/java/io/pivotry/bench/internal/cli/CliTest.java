package io.pivotry.bench.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.bench.internal.report.Progress;
import io.pivotry.bench.internal.report.RunFailedException;
import io.pivotry.files.internal.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

class CliTest {
  @Command(name = "probe")
  static final class Probe implements Callable<Integer> {
    @Spec CommandSpec spec;
    @Mixin FormatOption format;
    @Parameters String action;

    @Override
    public Integer call() throws IOException {
      Map<String, Object> row = new TreeMap<>(Map.of("name", "=1+1", "value", -2.5));
      switch (action) {
        case "input" -> throw new InputException("bad line");
        case "run" -> throw new RunFailedException("wrong order");
        case "file" -> throw new NoSuchFileException("keys.txt");
        case "memory" -> throw new OutOfMemoryError();
        case "bug" -> throw new IllegalStateException("oops");
        case "rows" -> format.printRows(List.of(row, Map.of("value", 1234567.25)));
        case "progress" -> {
          try (Progress progress = new Progress(spec.commandLine().getErr(), "work", 1, "")) {
            progress.show(1, "");
          }
        }
        default -> format.printObject(row);
      }
      return 0;
    }
  }

  private static CliRun run(String... args) {
    return CliRun.capture("", streams -> Cli.run(streams, List.of(Probe.class), args));
  }

  @ParameterizedTest
  @CsvSource({
    "input, 2, bad line",
    "run, 1, wrong order",
    "file, 2, keys.txt: no such file",
    "memory, 1, -Xmx",
    "bug, 1, oops"
  })
  void failureIsOneLineAndAStatus(String action, int status, String message) {
    CliRun run = run("probe", action);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("pivotry: ").contains(message).hasLineCount(1);
  }

  @Test
  void badUsageSuggestsAName() {
    assertThat(run("prob").status()).isEqualTo(2);
    assertThat(run("prob").err()).contains("Did you mean probe?");
    assertThat(run().status()).isEqualTo(2);
    assertThat(run().err()).contains("Usage: pivotry");
  }

  @Test
  void commandsInheritHelpAndVersion() {
    assertThat(run("probe", "--help").out()).contains("Usage: pivotry probe", "--format");
    assertThat(run("probe", "--version").out()).startsWith("pivotry ");
  }

  @Test
  void printsEveryFormat() {
    assertThat(run("probe", "rows").out())
        .isEqualTo("name    value\n=1+1     -2.5\n      1234567\n");
    assertThat(run("probe", "object").out()).isEqualTo("name  value\n=1+1   -2.5\n");
    assertThat(run("probe", "object", "--format", "csv").out())
        .isEqualTo("name,value\n'=1+1,-2.5\n");
    assertThat(run("probe", "object", "--format", "JSON").out())
        .isEqualToIgnoringWhitespace("{\"name\": \"=1+1\", \"value\": -2.5}");
    assertThat(run("probe", "rows", "--format", "json").out()).startsWith("[");
  }

  @Test
  void progressGoesToStandardError() {
    CliRun run = run("probe", "progress");
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("work", "1/1");
  }

  @Test
  void closedPipeEndsQuietly() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      assertThat(printTo(out)).isEqualTo(new CliRun(0, "", ""));
    }
  }

  @Test
  void otherWriteErrorsAreReported() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    CliRun run = printTo(closed);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("cannot write to standard output");
  }

  private static CliRun printTo(OutputStream out) {
    var err = new ByteArrayOutputStream();
    Streams streams = new Streams(InputStream.nullInputStream(), out, err);
    int status = Cli.run(streams, List.of(Probe.class), "probe", "rows");
    return new CliRun(status, "", err.toString(UTF_8));
  }
}
