package io.pivotry.bench.internal.cli;

import io.pivotry.bench.internal.experiment.speed.Cell;
import io.pivotry.bench.internal.experiment.speed.MarkdownTables;
import io.pivotry.bench.internal.experiment.speed.Platform;
import io.pivotry.bench.internal.experiment.speed.SpeedPart;
import io.pivotry.bench.internal.experiment.speed.SpeedReport;
import io.pivotry.bench.internal.measure.Machine;
import io.pivotry.bench.internal.report.ReportFiles;
import io.pivotry.files.internal.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code speed}. */
@Command(name = "speed", description = "Measures auto on JDK 17 and 25; prints Markdown tables.")
public final class SpeedCommand implements Callable<Integer> {
  @Mixin private FormatOption format;
  @Mixin private TimingOptions timing;

  @Option(names = "--jdk17", paramLabel = "HOME", required = true, description = "A JDK 17.")
  private Path jdk17;

  @Option(names = "--jdk25", paramLabel = "HOME", required = true, description = "A JDK 25.")
  private Path jdk25;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "Keeps a file per finished part; those found there are not measured again.")
  private Path out;

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      defaultValue = "",
      description = "Only the parts whose names have a match, such as old-int, objects or cold.")
  private Pattern only;

  @Option(
      names = "--words",
      paramLabel = "FILE",
      defaultValue = "/usr/share/dict/words",
      description = "A dictionary, one word per line (default: ${DEFAULT-VALUE}).")
  private Path dictionary;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = format.err();
    if (timing.changes().containsKey("budget")) {
      throw new InputException(
          "--budget: each part of speed has a fixed number of forks; use --forks");
    }
    Map<String, ?> changes = Map.of("timing", timing.changes());
    List<SpeedPart> parts =
        SpeedPart.all().stream().filter(part -> only.matcher(part.name()).find()).toList();
    if (parts.isEmpty()) {
      throw new InputException("--only: no part matches '" + only + "'");
    }
    err.println(describe(Platform.OLD, 17));
    err.println(describe(Platform.PLAIN, 25));
    ReportFiles.prepare(out);
    List<Cell> cells = new ArrayList<>();
    for (SpeedPart part :
        SpeedPart.runnable(parts, Platform.PLAIN.jvm(jdk17, jdk25).avxLevel(), err)) {
      cells.addAll(part.cells(out, part.platform().jvm(jdk17, jdk25), changes, dictionary, err));
    }
    err.println("The report is " + ReportFiles.write(SpeedReport.of(cells), out));
    if (format.isTable()) {
      format.out().print(MarkdownTables.tables(cells));
    } else {
      format.printRows(cells.stream().map(Cell::figures).toList());
    }
    return ExitCode.OK;
  }

  private String describe(Platform platform, int feature) {
    var facts = Machine.describe(platform.jvm(jdk17, jdk25));
    if (!String.valueOf(facts.get("JDK")).contains("(build " + feature)) {
      throw new InputException(
          "--jdk%s: expected JDK %s, found %s".formatted(feature, feature, facts.get("JDK")));
    }
    return facts.get("JDK") + " on " + facts.get("CPU");
  }
}
