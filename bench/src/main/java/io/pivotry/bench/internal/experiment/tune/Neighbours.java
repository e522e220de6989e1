package io.pivotry.bench.internal.experiment.tune;

import io.pivotry.ConfigException;
import io.pivotry.api.Part;
import io.pivotry.api.SettingException;
import io.pivotry.api.spi.Shortcut;
import io.pivotry.api.spi.SmallSorter;
import io.pivotry.internal.workbench.KnownPart;
import io.pivotry.internal.workbench.SorterCatalog;
import io.pivotry.internal.workbench.SorterSpec;
import io.pivotry.internal.workbench.Stage;
import io.pivotry.internal.workbench.UsedPart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;

/** Proposes compositions to try. Parts from plug-ins are proposed like the built-in ones. */
final class Neighbours {
  /** The presets that are built for speed, each unlike the others. */
  private static final List<String> FAST =
      List.of("samplesort", "branchless-3", "jdk", "block-samplesort");

  /** These exist to save comparisons, and spend far more time than they save. */
  private static final Set<String> FOR_THEORY =
      Set.of(
          "oracle", "counting", "known-sizes", "sampling", "optimal-tree", "exact-ranks", "heap");

  private static final int MAX_CUTOFF = 1 << 24;

  private final SorterCatalog catalog;
  private final Class<?> keys;
  private final List<SorterSpec> winners;
  private final Random random;

  /** Takes the class of the keys that parts see, and the sorters that won on other inputs. */
  Neighbours(SorterCatalog catalog, Class<?> keys, List<SorterSpec> winners, long seed) {
    this.catalog = catalog;
    this.keys = keys;
    this.winners = winners;
    this.random = new Random(seed);
  }

  SorterSpec auto() {
    return catalog.sorter("auto");
  }

  /**
   * Returns what is tried first: the JDK's sort, which even the shortest search must reach, the
   * winners on other inputs, the user's own sorters with their cases, the parts that {@code auto}
   * has for large inputs, and the fast presets.
   */
  List<SorterSpec> starts() {
    List<SorterSpec> starts = new ArrayList<>(List.of(catalog.sorter("jdk")));
    starts.addAll(winners);
    catalog.definedNames().stream()
        .map(catalog::sorter)
        .filter(own -> own.takes(keys))
        // All cases of a sorter have one mode.
        .forEach(own -> starts.add(own.with(Map.of("specialize", "unroll"))));
    starts.add(auto().resolve(keys));
    FAST.forEach(
        name -> starts.add(catalog.sorter(name).resolve(keys).with(Map.of("patterns", true))));
    return starts.stream().filter(start -> start.takes(keys)).toList();
  }

  /**
   * Returns the valid compositions that differ from one in a single respect. Changes of k and of
   * cutoffs come first, as they fail least often; within each half the order is random.
   */
  List<SorterSpec> of(SorterSpec given) {
    SorterSpec sorter = given.resolve(keys);
    List<Map<String, Object>> numbers = new ArrayList<>();
    List<Map<String, Object>> others = new ArrayList<>();
    List<Stage> stages = sorter.stages();
    for (int level = 0; level <= stages.size(); level++) {
      String path = "below.use.".repeat(level);
      if (level < stages.size()) {
        addNumbers(path, stages.get(level), level == stages.size() - 1, numbers);
        addParts(path, stages.get(level), level == stages.size() - 1, others);
      }
      addOptions(sorter, path, sorter.levels().get(level), others);
    }
    Collections.shuffle(numbers, random);
    Collections.shuffle(others, random);
    numbers.addAll(others);

    List<SorterSpec> valid =
        new ArrayList<>(stages.size() > 1 ? List.of(sorter.withoutFirstStage()) : List.of());
    for (Map<String, Object> changes : numbers) {
      try {
        valid.add(sorter.with(changes));
      } catch (ConfigException e) {
        // Not every part fits every other; the catalog is the judge of that.
      }
    }
    return valid.stream()
        .filter(other -> !other.equals(sorter) && other.takes(keys))
        .distinct()
        .toList();
  }

  private static void addNumbers(
      String path, Stage stage, boolean last, List<Map<String, Object>> changes) {
    // The number of groups, k + 1, is what is doubled or halved.
    long groups = stage.pivots() + 1L;
    for (long other : new long[] {groups / 4, groups / 2, groups * 2, groups * 4}) {
      changes.add(Map.of(path + "pivots", other - 1));
    }
    long factor = last ? 2 : 4;
    for (long other : new long[] {stage.belowSize() / factor, stage.belowSize() * factor}) {
      changes.add(Map.of(path + "below.size", Math.min(other, MAX_CUTOFF)));
    }
  }

  private void addParts(String path, Stage stage, boolean last, List<Map<String, Object>> changes) {
    for (KnownPart known : catalog.parts()) {
      Part part = known.declaration();
      if (FOR_THEORY.contains(part.name()) || known.spi() == Shortcut.class) {
        continue;
      }
      if (known.spi() != SmallSorter.class) {
        int pivots = Math.max(part.minPivots(), Math.min(part.maxPivots(), stage.pivots()));
        changes.add(Map.of(path + known.kindName(), part.name(), path + "pivots", pivots));
      } else if (last) {
        changes.add(Map.of(path + "below.use", part.name()));
        // Without a size, it gets one that it can take.
        changes.add(Map.of(path + "below", part.name()));
      }
    }
  }

  /**
   * Changes each option of a level's parts, drops each of its shortcuts, and at the top adds each.
   */
  private void addOptions(
      SorterSpec sorter, String path, List<UsedPart> parts, List<Map<String, Object>> changes) {
    List<UsedPart> shortcuts = parts.stream().filter(part -> part.spi() == Shortcut.class).toList();
    for (UsedPart part : parts) {
      part.options()
          .forEach(
              (option, value) -> {
                Function<String, Map<String, Object>> change =
                    other ->
                        part.spi() == Shortcut.class
                            ? Map.of(
                                path + "before",
                                shortcuts.stream()
                                    .map(
                                        each ->
                                            each.equals(part)
                                                ? block(each, Map.of(option, other))
                                                : block(each, Map.of()))
                                    .toList())
                            : Map.of(
                                path
                                    + (part.spi() == SmallSorter.class
                                        ? ""
                                        : part.known().kindName() + ".")
                                    + option,
                                other);
                if (!option.equals("seed")) {
                  alternatives(sorter, value, change).stream().map(change).forEach(changes::add);
                }
              });
    }
    for (KnownPart known : catalog.parts()) {
      String name = known.declaration().name();
      List<Object> before =
          new ArrayList<>(
              shortcuts.stream()
                  .filter(each -> !each.name().equals(name))
                  .map(each -> block(each, Map.of()))
                  .toList());
      boolean dropped = before.size() < shortcuts.size();
      if (known.spi() == Shortcut.class && (dropped || (path.isEmpty() && before.add(name)))) {
        changes.add(Map.of(path + "before", before));
      }
    }
  }

  private static Map<String, String> block(UsedPart part, Map<String, String> changes) {
    Map<String, String> block = new HashMap<>(part.options());
    block.values().removeIf(String::isEmpty);
    block.putAll(changes);
    block.put("type", part.name());
    return block;
  }

  /** Returns other values for an option. Parts declare no types, so its value now has to tell. */
  private static List<String> alternatives(
      SorterSpec sorter, String value, Function<String, Map<String, Object>> change) {
    if (value.matches("true|false")) {
      return List.of("true", "false");
    }
    if (value.matches("\\d{1,9}")) {
      long number = Long.parseLong(value);
      // An odd number stays odd, as the size of a sample must.
      return List.of("" + number / 2, "" + (number == 0 ? 1 : 2 * number + number % 2));
    }
    try {
      sorter.with(change.apply("?"));
      return List.of();
    } catch (ConfigException e) {
      // A part that refuses a name says which ones it takes.
      return e.getCause() instanceof SettingException refusal ? refusal.choices() : List.of();
    }
  }
}
