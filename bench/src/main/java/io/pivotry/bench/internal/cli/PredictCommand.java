package io.pivotry.bench.internal.cli;

import io.pivotry.bench.internal.theory.CostModel;
import io.pivotry.bench.internal.theory.Measure;
import io.pivotry.bench.internal.theory.OptimalClassification;
import io.pivotry.bench.internal.theory.Prediction;
import io.pivotry.bench.internal.theory.Quantity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code predict}. */
@Command(
    name = "predict",
    description = "Prints a sorter's costs from theory, as coefficients of n ln n.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class PredictCommand implements Runnable {
  @Option(
      names = "--sorter",
      required = true,
      paramLabel = "S",
      description = "A sorter's name, or the body of its block.")
  private String sorter;

  @Option(names = "--one-step", description = "Print the cost per key of one partitioning step.")
  private boolean oneStep;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "The size of a Monte Carlo estimate (default: ${DEFAULT-VALUE}).")
  private int samples = OptimalClassification.DEFAULT_SAMPLES;

  @Option(
      names = "--seed",
      paramLabel = "X",
      description = "The seed of a Monte Carlo estimate (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Mixin private FormatOption format;
  @Mixin private CatalogOptions catalog;

  @Override
  public void run() {
    Converters.requireWithin("--samples", samples, 2, Integer.MAX_VALUE);
    Prediction prediction =
        new CostModel(new OptimalClassification(samples, seed))
            .predict(catalog.catalog().sorter(sorter));
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    Map<String, @Nullable Object> exact = new LinkedHashMap<>();
    Map<String, @Nullable Object> errors = new LinkedHashMap<>();
    List<Map<String, ?>> rows = new ArrayList<>();
    object.put("sorter", sorter);
    object.put("unit", oneStep ? "n" : "n ln n");
    for (Measure measure : Measure.values()) {
      Quantity cost = oneStep ? prediction.perKey().get(measure) : prediction.coefficient(measure);
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      row.put("measure", measure.toString());
      row.put(oneStep ? "per_key" : "per_n_ln_n", cost == null ? null : cost.value());
      row.put("exact", cost == null ? null : cost.fraction());
      row.put("standard_error", cost == null || cost.error() == 0 ? null : cost.error());
      row.put("method", method(cost));
      rows.add(row);
      object.put(measure.toString(), cost == null ? null : cost.value());
      exact.put(measure.toString(), row.get("exact"));
      errors.put(measure.toString(), row.get("standard_error"));
    }
    Quantity entropy = prediction.entropy();
    object.put("entropy", entropy == null ? null : entropy.value());
    exact.put("entropy", entropy == null ? null : entropy.fraction());
    object.put("exact", exact);
    object.put("standard_errors", errors);
    format.print(object, rows, prediction.notes());
  }

  private static String method(@Nullable Quantity cost) {
    if (cost == null) {
      return "no formula";
    }
    return cost.error() > 0 ? "Monte Carlo" : "formula";
  }
}
