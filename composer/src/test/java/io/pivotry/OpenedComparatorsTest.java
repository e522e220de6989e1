package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.management.ThreadMXBean;
import io.pivotry.api.Sorter;
import io.pivotry.internal.ops.ColdAuto;
import io.pivotry.testing.AwkwardKeys;
import io.pivotry.testing.ChildJvm;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.security.Permission;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Which path a comparator takes, how often its parts are called, and what happens if they throw.
 */
@Tag("jdk")
class OpenedComparatorsTest {
  private static final int N = 20_000;

  /** The calls that probing for runs may add. */
  private static final int PROBES = 250;

  private final AtomicInteger calls = new AtomicInteger();

  @Test
  void everyCombinatorIsOpened() {
    Comparator<String> opaque = (a, b) -> a.length() - b.length();
    Comparator<String> chain =
        Comparator.comparingInt(String::length)
            .reversed()
            .thenComparingLong(String::hashCode)
            .thenComparingDouble(String::length)
            .thenComparing(String::trim)
            .thenComparing(String::trim, Comparator.nullsLast(String.CASE_INSENSITIVE_ORDER))
            .thenComparing(Comparator.nullsFirst(opaque))
            .thenComparing(Comparator.reverseOrder());
    assertThat(Pivotry.explain(chain))
        .isEqualTo(
            "reversed (int key), then long key, then double key, then key by (natural order), then key by (nulls last (characters without case)), then nulls first (calls of an opaque comparator), then reversed (natural order)");
    assertThat(Pivotry.explain(Map.Entry.<String, String>comparingByValue().reversed()))
        .isEqualTo("reversed (key by (natural order))");
    assertThat(Pivotry.explain(opaque)).isEqualTo("calls of an opaque comparator");
  }

  @Test
  void aKeyIsExtractedOnceAndALaterOneOnlyOnTies() {
    Set<Integer> asked = new HashSet<>();
    List<Integer> list = shuffled(N);
    Pivotry.sort(
        list,
        Comparator.comparing((Integer x) -> new AwkwardKeys.Version(-2L * Math.max(counted(x), 9)))
            .thenComparing(
                x -> {
                  asked.add(x);
                  return x;
                }));
    assertThat(list).isSorted();
    assertThat(calls.get()).isBetween(N, N + PROBES);
    assertThat(asked).hasSize(10).allMatch(x -> x <= 9);
  }

  @Test
  void aParallelSortExtractsOnceAndOnlyInItsPool() {
    ForkJoinPool pool = new ForkJoinPool(3);
    Integer[] array = shuffled(N).toArray(Integer[]::new);
    Pivotry.parallelSort(
        array,
        Comparator.comparingInt(x -> pool.equals(ForkJoinTask.getPool()) ? counted(x) : 0),
        pool);
    pool.shutdown();
    assertThat(array).isSorted();
    assertThat(calls.get()).isBetween(N, N + PROBES);
  }

  @Test
  void fewDistinctValuesTakeFewComparisons() {
    List<Integer> list = shuffled(N);
    List<Integer> expected = new ArrayList<>(list);
    expected.sort(Comparator.comparingInt(x -> x % 20));
    Pivotry.sort(list, (a, b) -> counted(a) % 20 - b % 20);
    assertThat(list.equals(expected)).isTrue();
    assertThat(calls.get()).isLessThan(5 * N);
  }

  /** Each size and layout takes another path, and each must undo what it has done. */
  @ParameterizedTest
  @ValueSource(ints = {2, 40, 300, N})
  void whatALinkThrowsArrivesUnchangedAndLeavesTheInput(int size) {
    RuntimeException failure = new IllegalArgumentException();
    List<Integer> twoRuns = shuffled(size);
    twoRuns.subList(0, size / 2).sort(null);
    twoRuns.subList(size / 2, size).sort(null);
    for (List<Integer> input : List.of(shuffled(size), twoRuns)) {
      Function<Integer, Integer> failing =
          x -> {
            if (calls.incrementAndGet() == size / 2) {
              throw failure;
            }
            return x;
          };
      Comparator<Integer> first = Comparator.comparingInt(x -> x / 4);
      for (Comparator<Integer> chain :
          List.of(
              first.thenComparing(failing), first.thenComparing((a, b) -> failing.apply(a) - b))) {
        List<Integer> list = new ArrayList<>(input);
        Integer[] array = input.toArray(Integer[]::new);
        for (Runnable sort :
            List.<Runnable>of(
                () -> Pivotry.sort(list, chain),
                () -> Pivotry.sort(array, chain),
                () -> Pivotry.parallelSort(array, chain))) {
          calls.set(0);
          assertThatThrownBy(sort::run).isSameAs(failure);
          assertThat(list.equals(input) && List.of(array).equals(input)).isTrue();
        }
      }
    }
  }

  @Test
  void keysWithoutACommonOrderThrowWhatTheJdkThrows() {
    for (Object[] pair :
        new Object[][] {{1, 2L}, {1, null}, {"a", 1}, {Month.MAY, DayOfWeek.MONDAY}}) {
      Object[] keys = new Object[300];
      Arrays.setAll(keys, i -> i == 200 ? pair[1] : pair[0]);
      Class<?> expected = catchThrowable(() -> Arrays.sort(keys.clone())).getClass();
      // This sorter leaves nothing to the JDK.
      assertThatThrownBy(() -> Pivotry.sorter("kushagra").sort(keys)).isInstanceOf(expected);
    }
  }

  @Test
  void nothingOfTheUsersIsSerialized() {
    List<Integer> list = shuffled(300);
    Pivotry.sort(list, Comparator.nullsFirst(new Replaced()).thenComparing(new Replaced()));
    assertThat(list).isSorted();
    Collections.shuffle(list, new Random(1));
    Pivotry.sort(list, Comparator.nullsFirst(new Unchainable()));
    assertThat(list).isSorted();
  }

  @Test
  void aVeryLongChainIsOpenedInPart() {
    Comparator<Integer> chain = Comparator.comparingInt(x -> x / 2);
    for (int i = 0; i < 200; i++) {
      chain = chain.thenComparingInt(x -> x);
    }
    List<Integer> list = shuffled(300);
    Pivotry.sort(list, chain);
    assertThat(list).isSorted();
    assertThat(Pivotry.explain(chain)).contains("opaque");
  }

  /** A security manager forbids the stream, which is the one way to make the self-check fail. */
  @Test
  @EnabledForJreRange(max = JRE.JAVA_23)
  void whereComparatorsCannotBeOpenedTheyAreCalled() throws Exception {
    assertThat(ChildJvm.run(Forbidden.class, "-Djava.security.manager=allow"))
        .contains("sorted by calls of an opaque comparator");
  }

  @Test
  void stringsTakeAtMost24BytesEach() {
    String[] strings =
        new Random(1)
            .longs(300_000)
            .mapToObj(key -> Long.toString(key >>> 1, 36))
            .toArray(String[]::new);
    Sorter auto = ColdAuto.create(); // It has no vector code yet, which could allocate.
    auto.sort(strings.clone());
    long references = allocatedBy(() -> Arrays.fill(strings.clone(), null));
    // The bound is for references of four bytes.
    assertThat(allocatedBy(() -> auto.sort(strings)) - references).isLessThan(20L * strings.length);
    assertThat(strings).isSorted();
  }

  @Test
  void smallestHoldsFewElementsAndExtractsAboutOnce() {
    List<Integer> items = shuffled(10 * N);
    Comparator<Integer> order = Comparator.comparingInt(this::counted);
    Sorter sorter = Pivotry.sorter("kushagra");
    assertThat(sorter.smallest(items, 3, order)).containsExactly(0, 1, 2);
    assertThat(calls.get()).isLessThan(11 * N);
    assertThat(allocatedBy(() -> sorter.smallest(items, 3, order))).isLessThan(items.size());
    assertThat(Pivotry.smallest(List.of(2, 1), Integer.MAX_VALUE, null)).containsExactly(1, 2);
  }

  private static long allocatedBy(Runnable action) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    action.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  private int counted(int key) {
    calls.incrementAndGet();
    return key;
  }

  private static List<Integer> shuffled(int size) {
    List<Integer> list = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(list, new Random(size));
    return list;
  }

  /** Fails the test if a stream gets hold of it. */
  private static final class Replaced implements Comparator<Integer>, Serializable {
    @Override
    public int compare(Integer a, Integer b) {
      return a - b;
    }

    private Object writeReplace() {
      throw new AssertionError("serialized");
    }
  }

  private static final class Unchainable implements Comparator<Integer> {
    @Override
    public int compare(Integer a, Integer b) {
      return a - b;
    }

    @Override
    public Comparator<Integer> thenComparing(Comparator<? super Integer> other) {
      throw new UnsupportedOperationException();
    }
  }

  static final class Forbidden {
    @SuppressWarnings("removal")
    public static void main(String[] args) {
      System.setSecurityManager(
          new SecurityManager() {
            @Override
            public void checkPermission(Permission permission) {
              if (permission.getName().equals("enableSubstitution")) {
                throw new SecurityException();
              }
            }
          });
      List<Integer> list = shuffled(N);
      Comparator<Integer> order = Comparator.comparingInt(x -> x);
      Pivotry.sort(list, order);
      assertThat(list).isSorted();
      System.out.println("sorted by " + Pivotry.explain(order));
    }
  }
}
