package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.pivotry.api.LongComparator;
import io.pivotry.api.Sorter;
import io.pivotry.api.internal.CostMeter;
import io.pivotry.internal.ops.ColdAuto;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.testing.Compositions;
import io.pivotry.testing.Input;
import io.pivotry.testing.Input.Values;
import io.pivotry.testing.Operation;
import io.pivotry.testing.Primitive;
import io.pivotry.testing.Sorters;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Specialized code does what the plain parts do, step by step. */
@Tag("jdk")
class SpecializerTest {
  private static final List<String> TREES =
      List.of("balanced", "extremal", "smaller-first", "larger-first");

  /** Every k up to 31, and both sides of the limit of unrolling. */
  static IntStream pivots() {
    return IntStream.concat(IntStream.rangeClosed(1, 31), IntStream.of(63, 64));
  }

  @ParameterizedTest
  @MethodSource("pivots")
  void exchangeClassifiesEachKeyExactlyOnce(int k) {
    for (String mode : List.of("off", "unroll")) {
      Engine engine = Sorters.engine(sorter(exchange(k), mode), KeyType.COMPARED);
      for (int n : new int[] {k, k + 1, k + 2, k + 3, k + 20, 300, 301}) {
        long[] keys = new Random(n).longs(n).toArray();
        Set<Long> unclassified = new HashSet<>(LongStream.of(keys).skip(k).boxed().toList());
        Set<Long> pivots = new HashSet<>(LongStream.of(keys).limit(k).boxed().toList());
        Set<List<Long>> compared = new HashSet<>();
        // A second classification would compare the key with the tree's root again.
        LongComparator order =
            (key, pivot) -> {
              unclassified.remove(key);
              assertThat(pivots.contains(key) || compared.add(List.of(key, pivot)))
                  .as("a first comparison; %s, n = %s", mode, n)
                  .isTrue();
              return Long.compare(key, pivot);
            };
        engine.partitionOnce(keys, order, 0, n);
        assertThat(unclassified).as("%s, n = %s", mode, n).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pivots")
  void generatedExchangeWritesAndCountsAsThePlainOne(int k) {
    assertSameTrace(exchange(k), "unroll");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "use=ybb",
        "use=exchange-4",
        "pivots=3, classifier=counting, rearranger=exchange",
        "pivots=7, classifier=branchless, rearranger=exchange",
        "pivots=6, classifier=digit, rearranger=exchange",
        "pivots=5, classifier={type=fixed, tree=[3, 2, 1, 4, 5]}, rearranger=permute",
        "pivots=9, classifier=optimal-tree, rearranger=two-pass",
        "pivots=4, classifier=fixed, rearranger=lomuto",
        "pivots=1, below={size=32, use=network}"
      })
  void otherPartsWriteAndCountAlikeInEveryMode(String spec) {
    assertSameTrace(spec, "isolate");
    assertSameTrace(spec, "unroll");
  }

  /** Without this, the other tests could pass by comparing the plain parts with themselves. */
  @Test
  void eachModeRunsItsOwnClasses() {
    assertThat(callers("off")).noneMatch(SpecializerTest::isCopy);
    assertThat(callers("isolate"))
        .anyMatch(type -> isCopy(type) && type.getSimpleName().equals("ExchangeRearranger"));
    assertThat(callers("unroll"))
        .filteredOn(SpecializerTest::isCopy)
        .extracting(Class::getSimpleName)
        .contains("Tree1", "ExchangeRearranger")
        .doesNotContain("FixedClassifier");
    assertThat(Sorters.specialization(sorter("pivots=1, below=network", "unroll"), KeyType.LONG))
        .anyMatch(note -> note.contains("NetworkGenerator"));
  }

  /** By the zero-one principle this proves the shorter networks right. */
  @ParameterizedTest
  @ValueSource(strings = {"off", "unroll"})
  void networksSortZerosAndOnes(String mode) {
    Sorter sorter = sorter("pivots=1, below={size=32, use=network}", mode);
    SplittableRandom random = new SplittableRandom(1);
    for (int n = 2; n <= 32; n++) {
      for (int trial = 0; trial < 1 << Math.min(n, 11); trial++) {
        int bits = n <= 11 ? trial : random.nextInt();
        int[] a = new int[n];
        Arrays.setAll(a, i -> (bits >> i) & 1);
        int[] expected = a.clone();
        Arrays.sort(expected);
        sorter.sort(a);
        assertArrayEquals(expected, a, () -> "the low bits of " + bits);
      }
    }
  }

  @Test
  void withoutClassFilesItSortsUnspecializedAndSaysWhy() throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader secretive =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          public URL findResource(String name) {
            return name.endsWith(".class") ? null : super.findResource(name);
          }
        }) {
      Callable<?> sorts =
          (Callable<?>) secretive.loadClass(Sorts.class.getName()).getConstructor().newInstance();
      FutureTask<?> task = new FutureTask<>(sorts);
      Thread thread = new Thread(task);
      thread.setContextClassLoader(secretive);
      thread.start();
      assertThat(task.get().toString()).contains("Not specialized", "cannot be copied here");
    }
  }

  /** Sorts with a preset and with {@code auto}, and returns what the specializer says. */
  public static final class Sorts implements Callable<List<String>> {
    @Override
    public List<String> call() {
      ComposedSorter preset = (ComposedSorter) Pivotry.sorter("kushagra");
      Operation.RANGE.check(preset, Input.shuffled(Primitive.INT, Values.DENSE, 1000));
      Operation.RANGE.check(
          ColdAuto.create(), Input.shuffled(Primitive.INT, Values.DENSE, 200_000));

      return Sorters.specialization(preset, KeyType.INT);
    }
  }

  private static String exchange(int k) {
    return "pivots=%s, sampler=first, classifier={type=fixed, tree=%s}, rearranger=exchange"
            .formatted(k, TREES.get(k % TREES.size()))
        + Compositions.below(1, "insertion");
  }

  private static ComposedSorter sorter(String spec, String mode) {
    return (ComposedSorter) Pivotry.sorter(spec + ", specialize=" + mode);
  }

  private static void assertSameTrace(String spec, String mode) {
    Engine plain = Sorters.engine(sorter(spec, "off"), KeyType.COUNTED);
    Engine specialized = Sorters.engine(sorter(spec, mode), KeyType.COUNTED);
    for (Values values : List.of(Values.ANY_BITS, Values.FEW)) {
      Input input = Input.shuffled(Primitive.LONG, values, 700);
      assertThat(trace(specialized, input))
          .as("%s, %s", mode, input)
          .isEqualTo(trace(plain, input));
    }
  }

  /** What a sort did; the hash covers the written cells of the input, in order. */
  private record Trace(long comparisons, long scanned, long writes, long rotations, long hash) {}

  private static Trace trace(Engine engine, Input input) {
    long[] keys = input.keys();
    var meter =
        new CostMeter() {
          long hash;
          long lastCell;
          long lastWrites;

          @Override
          public void access(long cell) {
            if (writes() > lastWrites && lastCell < keys.length) {
              hash = 31 * (31 * hash + lastCell) + keys[(int) lastCell];
            }
            lastCell = cell;
            lastWrites = writes();
          }
        };
    engine.sort(keys, meter, 0, keys.length, 0, keys.length);
    assertArrayEquals(Primitive.LONG.sorted(input.keys()), keys);
    return new Trace(
        meter.comparisons(), meter.scanned(), meter.writes(), meter.rotations(), meter.hash);
  }

  /** Returns the classes that are on the stack when a comparator is called. */
  private static Set<Class<?>> callers(String mode) {
    StackWalker walker = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
    Set<Class<?>> callers = new HashSet<>();
    sorter("pivots=3, rearranger=exchange, below={size=8, use=network}", mode)
        .sort(
            new Random(1).ints(40).toArray(),
            (a, b) -> {
              walker.forEach(frame -> callers.add(frame.getDeclaringClass()));
              return Integer.compare(a, b);
            });
    return callers;
  }

  private static boolean isCopy(Class<?> type) {
    return type.getName().startsWith("io.pivotry.")
        && !type.getClassLoader().equals(Pivotry.class.getClassLoader());
  }
}
