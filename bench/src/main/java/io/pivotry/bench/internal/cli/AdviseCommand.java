package io.pivotry.bench.internal.cli;

import io.pivotry.api.ComparisonTree;
import io.pivotry.bench.internal.theory.Objective;
import io.pivotry.bench.internal.theory.Quantity;
import io.pivotry.bench.internal.theory.SampleSearch;
import io.pivotry.bench.internal.theory.TreeSearch;
import io.pivotry.classifiers.internal.trees.Knuth;
import io.pivotry.files.internal.InputException;
import io.pivotry.samplers.internal.OptimalTau;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code advise}. */
@Command(
    name = "advise",
    description = "Finds the best sample vector and tree by theory, and prints a config file.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class AdviseCommand implements Runnable {
  // At both limits the search takes some seconds.
  private static final int MAX_PIVOTS = 63;
  private static final int MAX_SAMPLE_SIZE = 255;

  private static final String GROWING = "sqrt";
  private static final String CONFIG =
      """
      sorters {
        # %s
        advised {
          pivots     = %s
          sampler    = %s
          classifier = { type = fixed, tree = %s }
          rearranger = exchange
        }
      }
      """;

  @Option(
      names = "--pivots",
      paramLabel = "K",
      description = "The number of pivots, up to " + MAX_PIVOTS + " (default: ${DEFAULT-VALUE}).")
  private int pivots = 3;

  @Option(
      names = "--sample-size",
      paramLabel = "S|sqrt",
      description =
          "The keys in a sample, pivots included, up to "
              + MAX_SAMPLE_SIZE
              + "; or sqrt for a sample that grows with n (default: 2 K + 1).")
  private @Nullable String sampleSize;

  @Option(
      names = "--cost",
      paramLabel = "comparisons|scanned|total",
      description = "What to minimize; total is the sum of the other two (default: total).")
  private Objective objective = Objective.TOTAL;

  @Mixin private FormatOption format;
  @Mixin private CatalogOptions catalog;

  @Override
  public void run() {
    Converters.requireWithin("--pivots", pivots, 1, MAX_PIVOTS);
    catalog.catalog(); // A bad --config or --plugins is an error here as in every command.
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("pivots", pivots);
    fields.put("cost", objective.toString());
    if (GROWING.equals(sampleSize)) {
      adviseTau(fields);
    } else {
      adviseVector(fields, sampleSize == null ? 2 * pivots + 1 : parse(sampleSize));
    }
  }

  private int parse(String size) {
    int keys = size.matches("\\d{1,9}") ? Integer.parseInt(size) : -1;
    if (keys < pivots || keys > MAX_SAMPLE_SIZE) {
      throw new InputException(
          "--sample-size: expected %s (the pivots) to %s, or %s, found '%s'"
              .formatted(pivots, MAX_SAMPLE_SIZE, GROWING, size));
    }
    return keys;
  }

  private void adviseVector(Map<String, @Nullable Object> fields, int size) {
    SampleSearch.Choice best = SampleSearch.best(pivots, size - pivots, objective);
    fields.put("sample_size", size);
    fields.put("t", IntStream.rangeClosed(0, pivots).map(best.t()::get).boxed().toList());
    print(fields, "{ type = t-vector, t = " + best.t() + " }", best.tree(), best.cost());
  }

  private void adviseTau(Map<String, @Nullable Object> fields) {
    ComparisonTree tree =
        switch (objective) {
          // Every tree can reach the bound on comparisons; this one does with the evenest groups.
          case COMPARISONS -> ComparisonTree.balanced(pivots);
          case SCANNED -> new Knuth(pivots).cheapestFor(OptimalTau.scanned(pivots).shares());
          case TOTAL -> TreeSearch.best(pivots).tree();
        };
    OptimalTau tau = objective.optimalTau(tree);
    fields.put("sample_size", GROWING);
    fields.put("tau", Arrays.stream(tau.shares()).boxed().toList());
    String options = objective == Objective.SCANNED ? "" : ", tree = " + tree;
    print(
        fields,
        "{ type = tau, tau = min-" + objective + options + " }",
        tree,
        Quantity.real(tau.cost()));
  }

  private void print(
      Map<String, @Nullable Object> fields, String sampler, ComparisonTree tree, Quantity cost) {
    String what =
        switch (objective) {
          case COMPARISONS -> "comparisons";
          case SCANNED -> "scanned elements";
          case TOTAL -> "comparisons plus scanned elements";
        };
    String comment =
        String.format(
            Locale.ROOT, "The fewest %s for this sample size: %.4f n ln n.", what, cost.value());
    String config = CONFIG.formatted(comment, pivots, sampler, tree);
    if (format.isTable()) {
      format.out().print(config);
      return;
    }
    fields.put("tree", Arrays.stream(tree.preorder()).boxed().toList());
    fields.put("per_n_ln_n", cost.value());
    fields.put("exact", cost.fraction());
    fields.put("config", config);
    format.printObject(fields);
  }
}
