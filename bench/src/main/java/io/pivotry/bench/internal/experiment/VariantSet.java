package io.pivotry.bench.internal.experiment;

import io.pivotry.ConfigException;
import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.experiment.Experiment.Variant;
import io.pivotry.bench.internal.measure.Operation;
import io.pivotry.bench.internal.measure.Peer;
import io.pivotry.bench.internal.measure.Row;
import io.pivotry.bench.internal.measure.Row.Role;
import io.pivotry.bench.internal.measure.TimedSorter;
import io.pivotry.internal.workbench.SorterSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The rows of an experiment for one key type and operation. Which of a sorter's cases run depends
 * on both.
 */
final class VariantSet {
  /** The base first, and the control last. No two of the base and its variants do the same. */
  final List<Row> rows = new ArrayList<>();

  /** The composition of each row that is neither a peer nor the control. */
  final Map<Row, SorterSpec> sorters = new LinkedHashMap<>();

  /** The row that stands for each valid variant. */
  final Map<Variant, Row> variants = new LinkedHashMap<>();

  /** Why each other variant, sorter or peer cannot run, by its label. */
  final Map<String, String> refusals = new LinkedHashMap<>();

  /** For each variant that another row stands for, a sentence that names that row. */
  final Map<String, String> repeats = new LinkedHashMap<>();

  final DataType type;
  final Operation operation;

  /** The rows of the base and its variants, by all that decides what they do on these keys. */
  private final Map<List<?>, Row> byBehaviour = new HashMap<>();

  VariantSet(Experiment experiment, DataType type, Operation operation) {
    this.type = type;
    this.operation = operation;
    SorterSpec base = experiment.base();
    String name = experiment.baseName();
    Row baseRow = Row.of(name.equals("base") ? name : name + " (base)", Role.BASE, base, operation);
    byBehaviour.put(behaviour(add(baseRow, base), base, List.of()), baseRow);
    for (Variant variant : experiment.variants()) {
      try {
        addVariant(base, variant, Objects.requireNonNullElse(variant.operation(), operation));
      } catch (ConfigException e) {
        refusals.put(variant.label(), String.valueOf(e.getMessage()));
      }
    }
    experiment
        .others()
        .forEach(
            (label, sorter) -> {
              if (takes(label, sorter, operation)) {
                add(Row.of(label, Role.OTHER, sorter, operation), sorter);
              }
            });
    for (Peer peer : experiment.peers()) {
      if (peer.takes(type, operation)) {
        rows.add(peer.row(operation));
      } else {
        refuse(peer.toString(), operation);
      }
    }
    // The control is made as a variant is, so it also shows whether that alone changes the speed.
    boolean varied = experiment.variants().stream().anyMatch(each -> !each.changes().isEmpty());
    SorterSpec unchanged = varied ? base.variant(Map.of(), running(base, operation)) : base;
    rows.add(Row.of("control", Role.CONTROL, unchanged, operation));
  }

  /** Returns the case that does most of the work of a row that takes these keys. */
  SorterSpec mainCase(Row row) {
    SorterSpec reached = running(Objects.requireNonNull(sorters.get(row)), row.operation()).get(0);
    return reached.resolve(row.operation().keyClasses(type).get(0));
  }

  /** Returns the cases of a sorter that an operation on these keys reaches in this JVM. */
  private List<SorterSpec> running(SorterSpec sorter, Operation operation) {
    SorterSpec cases = casesFor(operation, sorter);
    return operation.keyClasses(type).stream().filter(cases::takes).map(cases::reached).toList();
  }

  private static SorterSpec casesFor(Operation operation, SorterSpec sorter) {
    return operation.selects()
        ? sorter.forSelection()
        : operation == Operation.PARALLEL_SORT ? sorter.forThreads() : sorter;
  }

  private List<?> behaviour(Row row, SorterSpec sorter, List<SorterSpec> after) {
    return List.of(running(sorter, row.operation()), row.operation(), row.jvmFlags(), after);
  }

  private void addVariant(SorterSpec base, Variant variant, Operation operation) {
    String label = variant.label();
    if (!takes(label, base, operation)) {
      return;
    }
    SorterSpec sorter =
        variant.changes().isEmpty()
            ? base
            : base.variant(variant.changes(), running(base, operation));
    if (takes(label, sorter, operation)) {
      TimedSorter timed = TimedSorter.of(sorter, variant.after());
      Row row = new Row(label, Role.VARIANT, timed, operation, variant.jvmFlags());
      Row same = byBehaviour.putIfAbsent(behaviour(row, sorter, variant.after()), row);
      if (same != null) {
        repeats.put(label, "on these keys it is the same as “" + same.label() + "”");
      }
      variants.put(variant, same != null ? same : add(row, sorter));
    }
  }

  private boolean takes(String label, SorterSpec sorter, Operation operation) {
    SorterSpec cases = casesFor(operation, sorter);
    boolean takes = operation.takes(type) && cases.takes(operation.keyClasses(type).get(0));
    if (!takes) {
      refuse(label, operation);
    }
    return takes;
  }

  private void refuse(String label, Operation operation) {
    refusals.put(label, "it has no " + operation + " for " + type + " keys");
  }

  private Row add(Row row, SorterSpec sorter) {
    rows.add(row);
    sorters.put(row, sorter);
    return row;
  }
}
