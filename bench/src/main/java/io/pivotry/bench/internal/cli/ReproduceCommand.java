package io.pivotry.bench.internal.cli;

import io.pivotry.bench.internal.data.Input;
import io.pivotry.bench.internal.experiment.paper.Reproduction;
import io.pivotry.bench.internal.experiment.paper.SectionResult;
import java.io.PrintWriter;
import java.nio.file.Path;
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

  @Mixin private TimingOptions timing;
  @Mixin private JvmOptions jvm;
  @Mixin private FormatOption format;
  @Mixin private CatalogOptions catalog;

  @Override
  public void run() {
    Converters.requireWithin("--n", n, MIN_SIZE, Input.MAX_SIZE);
    Converters.requireWithin("--trials", trials, 2, MAX_TRIALS);
    Map<String, String> setup = Invocation.describe(command);
    setup.put("Seed", Long.toString(seed));
    setup.put("n", Objects.toString(n, "each section's own"));
    setup.put("Trials", Objects.toString(trials, "each section's own"));
    PrintWriter err = format.err();
    List<SectionResult> results =
        new Reproduction(sections, catalog.catalog(), n, trials, seed)
            .run(jvm.jvm(), Reproduction.TIMING.with(timing.changes()), out, setup, err);
    format.printRows(results.stream().map(ReproduceCommand::summary).toList());
    results.forEach(result -> result.warnings().forEach(err::println));
    err.println("Wrote " + out.resolve("report.html"));
    Reproduction.requirePassed(results);
  }

  private static Map<String, Object> summary(SectionResult result) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("section", result.finding().subject());
    row.put("failed", result.failures().size());
    row.put("finding", result.finding().text());
    return row;
  }

  /** Lists the sections in the help. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Reproduction.names().iterator();
    }
  }
}
