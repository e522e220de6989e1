package io.pivotry.bench.internal.cli;

import io.pivotry.api.internal.contract.Check;
import io.pivotry.bench.internal.report.RunFailedException;
import io.pivotry.bench.internal.report.StandardOutput;
import io.pivotry.files.internal.InputException;
import io.pivotry.internal.workbench.CheckResult;
import io.pivotry.internal.workbench.KnownPart;
import io.pivotry.internal.workbench.SorterSpec;
import io.pivotry.internal.workbench.UsedPart;
import io.pivotry.internal.workbench.Verifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code verify}. */
@Command(name = "verify", description = "Runs the contract checks on a sorter or a plug-in.")
public final class VerifyCommand implements Callable<Integer> {
  @Option(
      names = "--sorter",
      paramLabel = "SORTER",
      description =
          "A sorter's name, or the body of its block (default: the parts of --plugins and the"
              + " sorters of --config, or else auto).")
  private @Nullable String sorter;

  @Option(names = "--seed", paramLabel = "X", description = "Seeds the inputs (default: 1).")
  private long seed = 1;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long one input may take before it counts as hanging (default: 20).")
  private int timeout = (int) Check.PATIENCE.toSeconds();

  @Mixin private CatalogOptions catalog;
  @Mixin private FormatOption format;

  private final List<CheckResult> verdicts = new ArrayList<>();

  @Override
  public Integer call() throws InterruptedException {
    Converters.requireWithin("--timeout", timeout, 1, Integer.MAX_VALUE);
    Verifier verifier = new Verifier(catalog.catalog(), seed, Duration.ofSeconds(timeout));
    if (sorter != null) {
      checkSorter(verifier, sorter);
    } else if (catalog.plugins().isEmpty() && catalog.configs().isEmpty()) {
      checkSorter(verifier, "auto");
    } else {
      checkAdditions(verifier);
    }
    if (!format.isTable()) {
      print(() -> format.printRows(verdicts.stream().map(CheckResult::row).toList()));
    }
    long failed = verdicts.stream().filter(verdict -> !verdict.passed()).count();
    if (failed > 0) {
      throw new RunFailedException(
          "%s of %s checks failed; --seed %s repeats them"
              .formatted(failed, verdicts.size(), seed));
    }
    return ExitCode.OK;
  }

  private void checkAdditions(Verifier verifier) throws InterruptedException {
    for (KnownPart part : catalog.catalog().parts()) {
      if (part.jar() != null) {
        report(verifier.check(part));
      }
    }
    for (String name : catalog.catalog().definedNames()) {
      checkSorter(verifier, name);
    }
    if (verdicts.isEmpty()) {
      throw new InputException("nothing to verify: the jars and files add no part and no sorter");
    }
  }

  /** The parts come first, and a faulty one ends the check: it is the clearer finding. */
  private void checkSorter(Verifier verifier, String name) throws InterruptedException {
    SorterSpec spec = catalog.catalog().sorter(name);
    boolean partsPassed = true;
    for (UsedPart part : Verifier.parts(spec)) {
      partsPassed &= report(verifier.check(part));
    }
    if (partsPassed) {
      report(verifier.check(name, spec));
    }
  }

  private boolean report(CheckResult verdict) {
    verdicts.add(verdict);
    if (format.isTable()) {
      print(() -> format.out().println(verdict));
    }
    return verdict.passed();
  }

  /**
   * The checks go on when the reader has gone, as in a pipe to head: they decide the exit status.
   */
  private static void print(Runnable printing) {
    try {
      printing.run();
    } catch (StandardOutput.ClosedException e) {
      // Standard output discards all that follows.
    }
  }
}
