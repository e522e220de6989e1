package io.pivotry.testing;

import io.pivotry.Pivotry;
import io.pivotry.api.LongComparator;
import io.pivotry.api.Sorter;
import io.pivotry.api.internal.CostMeter;
import io.pivotry.internal.config.Catalog;
import io.pivotry.internal.ops.ColdAuto;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.Recipe;
import io.pivotry.internal.specialize.Specializer;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** The sorters under test. They are kept, so that all tests share their compiled classes. */
public final class Sorters {
  /** A method source: every preset, with {@code auto} both cold and warm. */
  public static final String ALL = "io.pivotry.testing.Sorters#all";

  /** A method source: every preset once. */
  public static final String PRESETS = "io.pivotry.testing.Sorters#presets";

  /** A method source: {@code auto}, cold and warm. */
  public static final String AUTO = "io.pivotry.testing.Sorters#auto";

  /**
   * A run that repeats the tests in another JVM sets this, as no other preset depends on the JVM.
   */
  private static final boolean ONLY_AUTO = Boolean.getBoolean("pivotry.only-auto");

  private static final List<Named<Sorter>> KEPT =
      Catalog.builtIn().sorterNames().stream()
          .filter(name -> !ONLY_AUTO || name.equals("auto"))
          .map(name -> Named.of(name, Pivotry.sorter(forAllKeys(name))))
          .toList();

  private Sorters() {}

  /** A preset that needs numeric keys leaves the others to {@code ips4o}. */
  private static String forAllKeys(String name) {
    return Catalog.builtIn().recipe(name).takes(KeyType.OBJECT)
        ? name
        : "cases = [{ when.keys = object, use = ips4o }, { use = " + name + " }]";
  }

  public static Stream<Named<Sorter>> all() {
    return Stream.concat(Stream.of(cold()), presets());
  }

  public static Stream<Named<Sorter>> presets() {
    warmAuto();
    return KEPT.stream();
  }

  public static Stream<Named<Sorter>> auto() {
    return Stream.of(cold(), Named.of("auto", warmAuto()));
  }

  /** Returns {@code auto} in its last tier. */
  public static Sorter warmAuto() {
    Stream.of(KeyType.values()).forEach(ComposedSorter.AUTO::warmUp);
    Stream.of(KeyType.values())
        .forEach(type -> ComposedSorter.AUTO.dispatcher(type, true).warmUp());
    return ComposedSorter.AUTO;
  }

  /** Returns the engine with which a sorter sorts many unordered keys of a type. */
  public static Engine engine(Sorter sorter, KeyType type) {
    long[] keys = new SplittableRandom(1).longs(1000).toArray();
    Object data = type == KeyType.INT ? Primitive.INT.array(keys) : keys;
    Object context = type == KeyType.COMPARED ? (LongComparator) Long::compare : new CostMeter();
    return ((ComposedSorter) sorter)
        .dispatcher(type, false)
        .choose(false, data, context, 0, keys.length)
        .engine();
  }

  /** Returns what the specializer does for a sorter and a key type, a sentence each. */
  public static List<String> specialization(Sorter sorter, KeyType type) {
    Recipe recipe = ((ComposedSorter) sorter).recipe().resolve(type);
    return Specializer.engine(recipe.plan(), recipe.mode(), type).notes();
  }

  /** Sorts a range, or only as far as {@code wantFrom} to {@code wantTo}, and returns the cost. */
  public static Cost cost(Sorter sorter, long[] keys, int from, int to, int wantFrom, int wantTo) {
    Cost cost = new Cost();
    ((ComposedSorter) sorter)
        .dispatcher(KeyType.COUNTED, false)
        .sort(keys, cost, from, to, wantFrom, wantTo);
    return cost;
  }

  /** Returns the cost of sorting a copy of the keys. */
  public static Cost cost(Sorter sorter, long[] keys) {
    return cost(sorter, keys.clone(), 0, keys.length, 0, keys.length);
  }

  /** Also counts reads and writes, which measure a sort that does not compare. */
  public static final class Cost extends CostMeter {
    private long accesses;

    @Override
    public void access(long cell) {
      accesses++;
    }

    public long accesses() {
      return accesses;
    }
  }

  private static Named<Sorter> cold() {
    String name = "auto at its first call";
    return Named.of(
        name,
        Overloads.sorter(
            name, (method, arguments) -> Overloads.invoke(method, ColdAuto.create(), arguments)));
  }
}
