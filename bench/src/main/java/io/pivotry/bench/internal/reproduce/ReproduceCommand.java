package io.pivotry.bench.internal.reproduce;

import io.pivotry.bench.internal.cli.CatalogOptions;
import io.pivotry.bench.internal.cli.FormatOption;
import io.pivotry.bench.internal.cli.InputException;
import io.pivotry.bench.internal.cli.Invocation;
import io.pivotry.bench.internal.cli.Progress;
import io.pivotry.bench.internal.cli.RunFailedException;
import io.pivotry.bench.internal.inputs.Distribution;
import io.pivotry.bench.internal.inputs.NumberType;
import io.pivotry.bench.internal.report.Report;
import io.pivotry.bench.internal.report.ReportFiles;
import io.pivotry.bench.internal.timing.Contestant;
import io.pivotry.bench.internal.timing.Durations;
import io.pivotry.bench.internal.timing.Effort;
import io.pivotry.bench.internal.timing.JvmOptions;
import io.pivotry.bench.internal.timing.Machine;
import io.pivotry.bench.internal.timing.Stopwatch;
import io.pivotry.bench.internal.timing.Workload;
import io.pivotry.internal.config.Spelling;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code reproduce}. */
@Command(
    name = "reproduce",
    description = "Recomputes and measures the paper's tables and figures, and writes a report.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ReproduceCommand implements Runnable {
  /** Sections also measure at a 64th of n. */
  private static final int MIN_SIZE = 1 << 12;

  private static final int MAX_TRIALS = 100_000_000;
  private static final int TIMED_SIZE = 1 << 20;
  private static final int WARMUPS = 3;
  private static final int ITERATIONS = 2;
  private static final String SUMMARY =
      """
      The figures of "How Good is Multi-Pivot Quicksort?" by Martin Aumüller, Martin \
      Dietzfelbinger and Pascal Klaue: as printed, from theory, and measured on random \
      permutations. Counted costs are coefficients of n ln n unless a row says otherwise. A row \
      fails if the measurement lies further from theory than its tolerance, which is its \
      sampling error at 99.999% confidence plus an allowance for lower-order terms, or if \
      theory contradicts a printed figure that is not known to be off. Running times are \
      findings and cannot fail; their intervals are at 95%.\
      """;

  @Spec private CommandSpec command;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where to write results.csv, results.json and report.html.")
  private Path out;

  @Option(
      names = "--section",
      paramLabel = "NAME",
      split = ",",
      completionCandidates = Names.class,
      description = "Run only these: ${COMPLETION-CANDIDATES}.")
  private List<String> sections = new ArrayList<>();

  @Option(
      names = "--n",
      paramLabel = "N",
      description = "Keys, in place of each section's own size; the paper has 134217728.")
  private @Nullable Integer n;

  @Option(
      names = "--trials",
      paramLabel = "T",
      description = "Inputs for each count, in place of each section's own; the paper has 600.")
  private @Nullable Integer trials;

  @Option(names = "--seed", paramLabel = "X", description = "Seeds the inputs (default: 1).")
  private long seed = 1;

  @Option(names = "--forks", paramLabel = "F", description = "JVMs for each time (default: 3).")
  private int forks = 3;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "The length of each of a fork's five iterations (default: 100ms).")
  private Duration time = Duration.ofMillis(100);

  @Mixin private JvmOptions jvm;
  @Mixin private FormatOption format;
  @Mixin private CatalogOptions catalog;

  private final Map<String, String> setup = new LinkedHashMap<>();
  private final List<Outcome> outcomes = new ArrayList<>();
  private final List<Topic> topics;

  public ReproduceCommand() {
    this(Topic.all());
  }

  ReproduceCommand(List<Topic> topics) {
    this.topics = topics;
  }

  @Override
  public void run() {
    check("--n", n, MIN_SIZE, Workload.MAX_SIZE);
    check("--trials", trials, 2, MAX_TRIALS);
    check("--forks", forks, 1, Effort.MAX_COUNT);
    List<Topic.Counted> counted = chosen(Topic.Counted.class);
    List<Topic.Timed> timed = chosen(Topic.Timed.class);
    Experiments experiments = new Experiments(catalog.catalog(), n, trials, seed);
    Stopwatch stopwatch = new Stopwatch(jvm.jvm(), new Effort(forks, WARMUPS, ITERATIONS, time));
    Workload workload =
        new Workload.Generated(
            Distribution.PERMUTATION, NumberType.LONG, experiments.n(TIMED_SIZE), seed);
    setup.putAll(Invocation.describe(command));
    setup.putAll(Machine.describe(stopwatch.jvm()));
    setup.put("Seed", Long.toString(seed));
    setup.put("n", Objects.toString(n, "each section's own"));
    setup.put("Trials", Objects.toString(trials, "each section's own"));
    if (!timed.isEmpty()) {
      describe(stopwatch, workload);
    }
    ReportFiles.prepare(out);

    count(counted, experiments);
    time(timed, stopwatch, workload);

    format.printRows(outcomes.stream().map(ReproduceCommand::summary).toList());
    err().println("Wrote " + out.resolve("report.html"));
    List<String> failures = outcomes.stream().flatMap(done -> done.failures().stream()).toList();
    if (!failures.isEmpty()) {
      throw new RunFailedException("these rows failed:\n  " + String.join("\n  ", failures));
    }
  }

  private <T extends Topic> List<T> chosen(Class<T> kind) {
    List<String> names = Topic.names(topics);
    for (String name : sections) {
      if (!names.contains(name)) {
        throw new InputException(
            "--section: unknown section '%s', expected one of %s%s"
                .formatted(name, String.join(", ", names), Spelling.suggestion(name, names)));
      }
    }
    return topics.stream()
        .filter(
            t -> sections.isEmpty() || sections.contains(t.name()) || sections.contains(t.group()))
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  /** Also finds out, before any long work, whether the forks can run. */
  private void describe(Stopwatch stopwatch, Workload workload) {
    stopwatch.jvm().checkFits(workload);
    setup.put("Timed input", workload.label());
    setup.put("Timing", stopwatch.effort().describe());
  }

  private void count(List<Topic.Counted> chosen, Experiments experiments) {
    if (chosen.isEmpty()) {
      return;
    }
    try (Progress progress = new Progress(err(), "counting", chosen.size())) {
      for (Topic.Counted topic : chosen) {
        progress.show(topic.name());
        add(topic.run().apply(experiments).outcome(topic.name()));
        progress.step();
      }
    }
  }

  private void time(List<Topic.Timed> chosen, Stopwatch stopwatch, Workload workload) {
    if (chosen.isEmpty()) {
      return;
    }
    long steps = chosen.stream().mapToLong(topic -> topic.race().entries().size()).sum() * forks;
    try (Progress progress = new Progress(err(), "timing", steps)) {
      for (Topic.Timed topic : chosen) {
        progress.show(topic.name());
        List<Contestant> contestants =
            topic.race().entries().stream().map(this::contestant).toList();
        add(
            topic
                .race()
                .outcome(
                    topic.name(),
                    stopwatch.time(contestants, workload, progress::step),
                    workload.size()));
      }
    }
  }

  private Contestant contestant(Race.Entry entry) {
    return Contestant.of(entry.label(), catalog.catalog().recipe(entry.sorter()), List.of());
  }

  /** Writes the report after every section, so that a run that is cut short keeps what it has. */
  private void add(Outcome outcome) {
    outcomes.add(outcome);
    List<Report.Finding> findings = outcomes.stream().map(Outcome::finding).toList();
    setup.put(
        "sections", String.join(",", findings.stream().map(Report.Finding::subject).toList()));
    ReportFiles.write(
        new Report(
            "How good is multi-pivot quicksort? A reproduction",
            SUMMARY,
            findings,
            outcomes.stream().map(Outcome::section).toList(),
            setup),
        out);
  }

  private static Map<String, Object> summary(Outcome outcome) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("section", outcome.finding().subject());
    row.put("failed", outcome.failures().size());
    row.put("finding", outcome.finding().text());
    return row;
  }

  private static void check(String option, @Nullable Integer value, int min, int max) {
    if (value != null && (value < min || value > max)) {
      throw new InputException(
          "%s: expected %s to %s, found %s".formatted(option, min, max, value));
    }
  }

  private PrintWriter err() {
    return command.commandLine().getErr();
  }

  /** Lists the sections in the help. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Topic.names(Topic.all()).iterator();
    }
  }
}
