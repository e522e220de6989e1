package io.pivotry.bench.internal.measure;

import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.data.Distribution;
import io.pivotry.internal.workbench.SorterCatalog;
import io.pivotry.internal.workbench.SorterSpec;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** Something that sorts arrays, in a form that can be sent to a forked JVM. */
public interface TimedSorter extends Serializable {
  /** Runs in the fork, before any timing, and returns what applies an operation to one array. */
  UnaryOperator<Object> start(DataType type, Operation operation);

  /** Returns a composition that is built after these others have sorted with the row's classes. */
  static TimedSorter of(SorterSpec sorter, List<SorterSpec> after) {
    return new Composed(
        sorter.toString(),
        after.stream().map(SorterSpec::toString).toList(),
        sorter.catalog().plugins().stream().map(Path::toString).toList());
  }

  /** A composition as text, which the fork reads as any program would. */
  record Composed(String spec, List<String> after, List<String> plugins) implements TimedSorter {
    @Override
    public UnaryOperator<Object> start(DataType type, Operation operation) {
      SorterCatalog catalog =
          SorterCatalog.load(List.of(), plugins.stream().map(Path::of).toList());
      for (int i = 0; i < after.size(); i++) {
        // Other key types disturb shared classes as much as other parts do.
        DataType other = DataType.NUMBERS.get(i % DataType.NUMBERS.size());
        var unused =
            Operation.SORT
                .with(catalog.sorter(after.get(i)).sorter(), other)
                .apply(Distribution.UNIFORM.keys(other, 100_000, i));
      }
      SorterSpec sorter = catalog.sorter(spec);
      List<Class<?>> keys = operation.keyClasses(type);
      keys.stream().skip(1).filter(sorter::takes).forEach(sorter::warmSorter);
      return operation.with(
          operation.selects() ? sorter.warmSelector(keys.get(0)) : sorter.warmSorter(keys.get(0)),
          type);
    }
  }
}
