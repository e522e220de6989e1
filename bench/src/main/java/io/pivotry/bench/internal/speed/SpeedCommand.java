package io.pivotry.bench.internal.speed;

import io.pivotry.bench.internal.cli.FormatOption;
import io.pivotry.bench.internal.cli.InputException;
import io.pivotry.bench.internal.cli.Progress;
import io.pivotry.bench.internal.report.ReportFiles;
import io.pivotry.bench.internal.timing.Jvm;
import io.pivotry.bench.internal.timing.Machine;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code speed}. */
@Command(name = "speed", description = "Measures auto against its targets; prints Markdown tables.")
public final class SpeedCommand implements Callable<Integer> {
  private interface Measurement {
    List<Outcome> run() throws IOException;
  }

  @Spec private CommandSpec command;
  @Mixin private FormatOption format;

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
    PrintWriter err = command.commandLine().getErr();
    List<Tour> chosen =
        Programme.tours(dictionary).stream().filter(tour -> wanted(tour.name())).toList();
    List<Platform> cold =
        List.of(Platform.OLD, Platform.VECTOR, Platform.PLAIN).stream()
            .filter(platform -> wanted(coldName(platform)))
            .toList();
    if (chosen.isEmpty() && cold.isEmpty()) {
      throw new InputException("--only: no part matches '" + only + "'");
    }
    err.println(describe(Platform.OLD, 17));
    err.println(describe(Platform.PLAIN, 25));
    List<Tour> tours = runnable(chosen, jvm(Platform.PLAIN).avxLevel(), err);
    if (!Files.isRegularFile(dictionary)) {
      err.println("no dictionary at " + dictionary + ", so its row is left out; see --words");
    }
    ReportFiles.prepare(out);
    System.setProperty("jmh.ignoreLock", "true");

    List<Outcome> outcomes = new ArrayList<>();
    long forks =
        tours.stream().filter(t -> !Files.exists(file(t.name()))).mapToLong(Tour::forks).sum();
    try (Progress progress = new Progress(err, "speed", forks)) {
      for (Tour tour : tours) {
        progress.show(tour.name());
        TourRunner runner = new TourRunner(tour, jvm(tour.platform()), dictionary);
        outcomes.addAll(once(tour.name(), () -> runner.run(progress::step)));
      }
    }
    for (Platform platform : cold) {
      outcomes.addAll(once(coldName(platform), () -> ColdStarts.measure(platform, jvm(platform))));
    }
    if (format.format() == FormatOption.Format.TABLE) {
      command.commandLine().getOut().print(Markdown.tables(outcomes));
    } else {
      format.printRows(outcomes.stream().map(Outcome::cells).toList());
    }
    return 0;
  }

  static List<Tour> runnable(List<Tour> tours, int avxLevel, PrintWriter err) {
    tours.stream()
        .map(Tour::platform)
        .filter(platform -> !platform.runsAt(avxLevel))
        .distinct()
        .forEach(p -> err.println("this CPU cannot run '" + p.label() + "', so it is left out"));
    return tours.stream().filter(tour -> tour.platform().runsAt(avxLevel)).toList();
  }

  private boolean wanted(String name) {
    return only.matcher(name).find();
  }

  private static String coldName(Platform platform) {
    return platform.name().toLowerCase(Locale.ROOT) + "-cold";
  }

  private String describe(Platform platform, int feature) {
    var facts = Machine.describe(jvm(platform));
    if (!String.valueOf(facts.get("JDK")).contains("(build " + feature)) {
      throw new InputException(
          "--jdk%s: expected JDK %s, found %s".formatted(feature, feature, facts.get("JDK")));
    }
    return facts.get("JDK") + " on " + facts.get("CPU");
  }

  private Jvm jvm(Platform platform) {
    return new Jvm("java", platform.flags()).at(platform == Platform.OLD ? jdk17 : jdk25);
  }

  private Path file(String name) {
    return out.resolve(name + ".json");
  }

  private List<Outcome> once(String name, Measurement measurement) throws IOException {
    Path file = file(name);
    if (!Files.exists(file)) {
      new Saved(measurement.run()).write(file);
    } else {
      command.commandLine().getErr().println("not measured again: " + file);
    }
    return Saved.read(file).outcomes();
  }
}
