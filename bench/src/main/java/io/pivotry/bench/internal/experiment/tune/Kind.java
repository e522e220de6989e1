package io.pivotry.bench.internal.experiment.tune;

import io.pivotry.api.spi.Probe;
import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.data.Input;
import io.pivotry.bench.internal.data.Item;
import io.pivotry.bench.internal.data.ObjectList;
import io.pivotry.internal.workbench.SorterCatalog;
import io.pivotry.internal.workbench.SorterSpec;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * All that a case can know of an input, but for its size.
 *
 * @param probes the names of those that say yes to it
 */
record Kind(Keys keys, List<String> probes) {
  /** An input's answer is that of most of this many arrays. */
  private static final int ARRAYS = 3;

  /**
   * The keys that a composition's parts see.
   *
   * @param extracted whether they are the longs that strings and opened comparators are sorted by
   */
  record Keys(Class<?> type, boolean extracted) {
    private static final String TIMED = ", operation = sort, drop-in = true";

    /** Returns the conditions of the calls that timing such keys makes, by their key types. */
    Map<Class<?>, String> calls() {
      Map<Class<?>, String> calls = new LinkedHashMap<>();
      if (extracted) {
        calls.put(long.class, "keys = long, operation = sort");
        calls.put(Object.class, "keys = object, comparator = keyed" + TIMED);
      } else {
        String name = type.getSimpleName().toLowerCase(Locale.ROOT);
        calls.put(
            type, "keys = " + name + (type.isPrimitive() ? "" : ", comparator = opaque") + TIMED);
      }
      return calls;
    }
  }

  /** Asks every probe of a catalog about an input. */
  static Kind of(Input input, SorterCatalog catalog) {
    List<Object> arrays = IntStream.range(0, ARRAYS).mapToObj(input::array).toList();
    Class<?> type = input.type() == DataType.TEXT ? Object.class : input.type().keyClass();
    SorterSpec yes = catalog.sorter("built-in.jdk");
    Predicate<String> holds =
        condition -> {
          SorterSpec question =
              catalog.sorter(
                  "cases = [{ when.%s, use = built-in.jdk }, { use = built-in.merge }]"
                      .formatted(condition));
          return question.takes(type)
              && 2 * arrays.stream().filter(each -> yes.equals(taken(question, each))).count()
                  > ARRAYS;
        };
    boolean extracted = holds.test("comparator = keyed");
    return new Kind(
        new Keys(extracted ? long.class : type, extracted),
        catalog.parts().stream()
            .filter(part -> part.spi() == Probe.class)
            .map(part -> part.declaration().name())
            .filter(name -> holds.test("data = " + name))
            .toList());
  }

  /** Returns the case of a sorter that takes one of an input's arrays. */
  static SorterSpec taken(SorterSpec sorter, Object array) {
    if (array instanceof ObjectList list) {
      return sorter.caseOf(list.elements().toArray(), list.order());
    }
    Comparator<?> order = array instanceof Item[] ? Item.BY_KEY : null;
    return sorter.caseOf(array, order);
  }
}
