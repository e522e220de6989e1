package io.pivotry.bench.internal.cli;

import io.pivotry.bench.internal.data.Input;
import io.pivotry.bench.internal.measure.Columns;
import io.pivotry.bench.internal.measure.Comparison;
import io.pivotry.bench.internal.measure.Jvm;
import io.pivotry.bench.internal.measure.Operation;
import io.pivotry.bench.internal.measure.PairedHarness;
import io.pivotry.bench.internal.measure.Peer;
import io.pivotry.bench.internal.measure.Ratio;
import io.pivotry.bench.internal.measure.Row;
import io.pivotry.bench.internal.measure.TimingSettings;
import io.pivotry.bench.internal.measure.Workload;
import io.pivotry.files.internal.FileOptions;
import io.pivotry.files.internal.InputException;
import io.pivotry.internal.workbench.ConfigNode;
import io.pivotry.internal.workbench.SorterSpec;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code bench}. */
@Command(name = "bench", description = "Times sorters beside Arrays.sort and fastutil.")
public final class BenchCommand implements Runnable {
  @Spec private CommandSpec command;

  @Option(
      names = "--sorter",
      paramLabel = "S",
      arity = "1..*",
      defaultValue = "auto",
      description = "Names or bodies of sorters (default: auto).")
  private List<String> sorters;

  @Option(
      names = "--type",
      paramLabel = "T",
      split = ",",
      description = "A type of number, text or object (default: int, or that of a file).")
  private List<String> types = new ArrayList<>();

  @Option(
      names = "--n",
      paramLabel = "N",
      split = ",",
      description = "Keys in an array (default: 1e6, or all of a file).")
  private List<Integer> sizes = new ArrayList<>();

  @Option(
      names = "--input",
      paramLabel = "D|FILE",
      split = ",",
      defaultValue = "uniform",
      description =
          "Distributions, such as few or almost-sorted, inputs of plug-ins, or data files (default: uniform).")
  private List<String> inputs;

  @Option(
      names = "--operation",
      paramLabel = "OP",
      description = "sort, select, partialSort, parallelSort or sortByLong (default: sort).")
  private String operation = "sort";

  @Option(names = "--seed", paramLabel = "X", description = "Seeds the inputs (default: 1).")
  private long seed = 1;

  @Option(names = "--no-fastutil", description = "Leave out fastutil's two sorts.")
  private boolean noFastutil;

  @Mixin private TimingOptions timing;
  @Mixin private JvmOptions jvmOptions;
  @Mixin private FileOptions file;
  @Mixin private CatalogOptions catalog;
  @Mixin private FormatOption format;

  @Override
  public void run() {
    Jvm jvm = jvmOptions.jvm();
    TimingSettings settings = TimingSettings.DEFAULT.with(timing.changes());
    List<Workload> workloads = workloads();
    workloads.forEach(jvm::checkFits);
    int ratios = workloads.stream().mapToInt(workload -> rows(workload).size() - 1).sum();
    List<Comparison> comparisons =
        workloads.stream()
            .map(
                each ->
                    new Comparison(
                        each, rows(each), Peer.JDK.row(each.operation()), settings, ratios))
            .toList();
    PrintWriter err = format.err();
    err.println(jvm.version() + " " + String.join(" ", jvm.flags()));
    new PairedHarness(jvm)
        .measure(comparisons.stream().map(List::of).toList(), "bench", err, added -> {});
    List<Map<String, @Nullable Object>> table =
        comparisons.stream()
            .flatMap(each -> each.rows().stream().map(row -> cells(each, row)))
            .toList();
    if (format.isTable()) {
      // The times of dozens of forks would not fit on a line.
      table.forEach(
          row -> row.computeIfPresent("forks", (column, times) -> ((List<?>) times).size()));
    }
    format.printRows(table);
    comparisons.forEach(each -> each.warnings().forEach(err::println));
    comparisons.forEach(Comparison::requireWorking);
  }

  private List<Row> rows(Workload workload) {
    List<Row> rows = new ArrayList<>();
    for (String name : sorters.stream().distinct().toList()) {
      SorterSpec sorter = catalog.catalog().sorter(name);
      sorter.resolve(
          workload.type().keyClass()); // It says why if the sorter does not take these keys.
      rows.add(Row.of(name, Row.Role.OTHER, sorter, workload.operation()));
    }
    Stream.concat(Stream.of(Peer.JDK), noFastutil ? Stream.of() : Peer.FASTUTIL.stream())
        .filter(peer -> peer.takes(workload.type(), workload.operation()))
        .forEach(peer -> rows.add(peer.row(workload.operation())));
    rows.add(rows.get(0).control());
    return rows;
  }

  private List<Workload> workloads() {
    NamedInputs named = new NamedInputs(types, sizes, seed, file, catalog.catalog(), command);
    List<Input> arrays = inputs.stream().flatMap(name -> named.of(name).stream()).toList();
    Operation chosen =
        ConfigNode.of(operation, "--operation")
            .oneOf("operation", EnumSet.complementOf(EnumSet.of(Operation.ARGSORT)));
    for (Input input : arrays) {
      if (!chosen.takes(input.type()) || chosen == Operation.SORT_UNSIGNED) {
        throw new InputException(
            "--operation: there is no " + chosen + " for " + input.type() + " keys");
      }
    }
    return arrays.stream().map(input -> new Workload(input, chosen)).toList();
  }

  private static Map<String, @Nullable Object> cells(Comparison comparison, Row row) {
    Optional<Ratio> speedup = comparison.speedup(row, comparison.jdk().orElseThrow());
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    cells.put("sorter", row.label());
    cells.putAll(Columns.of(comparison.workload()));
    cells.putAll(Columns.of(comparison, row));
    cells.putAll(Columns.of("vs_jdk", speedup.orElse(null)));
    cells.put("forks", Columns.forks(comparison.times(row)));
    cells.put(
        "verdict",
        speedup.map(ratio -> ratio.verdict(comparison.timing().margin()).toString()).orElse(null));
    cells.put("settled", comparison.hasSettled(row));
    return cells;
  }
}
