package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import com.sun.management.ThreadMXBean;
import io.pivotry.api.Part;
import io.pivotry.api.Sorter;
import io.pivotry.api.spi.Shortcut;
import io.pivotry.api.spi.UnsortedRange;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options named {@code jdk-*} send the JDK what they say, and nothing else. */
@Tag("jdk")
class JdkShareTest {
  /** A shortcut that tells by throwing that the composition got the call. */
  @Part(name = "tripwire", description = "throws when it is asked")
  public static final class Tripwire implements Shortcut {
    @Override
    public boolean trySort(UnsortedRange range) {
      throw new ArithmeticException();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type = lsd                          | 100  | false
          type = lsd, jdk-size = 100          | 100  | true
          type = lsd, jdk-size = 100          | 101  | false
          type = lsd, jdk-from = 1000         | 999  | false
          type = lsd, jdk-from = 1000         | 1000 | true
          type = jdk, jdk-size = 100          | 100  | true
          type = jdk, jdk-size = 100          | 101  | false
          type = simd-network, jdk-size = 100 | 100  | true
          type = simd-network, jdk-size = 100 | 101  | false
          """)
  void numbersGoToTheJdkByTheirCount(String smallSorter, int n, boolean toJdk) {
    Sorter sorter =
        Composer.create()
            .compose("pivots = 1, below { size = 50, use { " + smallSorter + " } }")
            .addBefore(Tripwire.class, Map.of())
            .build()
            .sorter();
    long[] keys = new SplittableRandom(n).longs(n).toArray();
    boolean tripped = false;
    try {
      sorter.sort(keys);
      assertArrayEquals(new SplittableRandom(n).longs(n).sorted().toArray(), keys);
    } catch (ArithmeticException e) {
      tripped = true;
    }
    assertThat(tripped).isEqualTo(!toJdk);
  }

  @ParameterizedTest
  @CsvSource({
    "jdk-size = 0,            random,     40,   false",
    "jdk-size = 40,           random,     40,   true",
    "jdk-size = 40,           random,     41,   false",
    "jdk-opaque-size = 9000,  random,     9000, true",
    "jdk-opaque-size = 9000,  random,     9001, false",
    "jdk-opaque-size = 9000,  few-values, 4095, true",
    "jdk-opaque-size = 9000,  few-values, 4096, false",
    "jdk-presorted = true,    random,     9000, false",
    "jdk-presorted = true,    runs,       9000, true",
    "jdk-presorted = false,   runs,       9000, false"
  })
  void objectsGoToTheJdkByTheirCountAndOrder(String option, String shape, int n, boolean toJdk) {
    Sorter sorter =
        Pivotry.sorter("pivots = 3, below { size = 64, use { type = merge, " + option + " } }");
    SplittableRandom random = new SplittableRandom(n);
    IntStream keys =
        switch (shape) {
          case "few-values" -> random.ints(n, 0, 10);
          case "runs" -> IntStream.range(0, n).map(i -> i % 500 * 100 + i / 500);
          default -> random.ints(n);
        };
    Integer[] actual = keys.boxed().toArray(Integer[]::new);
    Integer[] expected = Arrays.stream(actual).sorted().toArray(Integer[]::new);
    CallerSpy order = new CallerSpy();
    sorter.sort(actual, order);
    assertArrayEquals(expected, actual);
    assertThat(order.calledByJdk).isEqualTo(toJdk);
  }

  /** The JDK sorts these keys in place, whereas {@code lsd} allocates a copy of so long a range. */
  @Test
  void lsdLeavesOnlySkewedIntsToTheJdk() {
    int n = 200_000;
    SplittableRandom random = new SplittableRandom(1);
    int[] uniform = random.ints(n).toArray();
    int[] skewed = random.ints(n).map(key -> key >>> random.nextInt(1, 32)).toArray();
    assertThat(bytesToSort("jdk-skewed = true", skewed)).isLessThan(n);
    assertThat(bytesToSort("jdk-skewed = true", uniform)).isGreaterThan(Integer.BYTES * (n - 2L));
    assertThat(bytesToSort("jdk-skewed = false", skewed)).isGreaterThan(Integer.BYTES * (n - 2L));
  }

  /** Sorts all keys but the first and the last, and returns what a second such sort allocates. */
  private static long bytesToSort(String option, int[] input) {
    Sorter sorter = Pivotry.sorter("use = { type = lsd, " + option + " }");
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int to = input.length - 1;
    int[] expected = input.clone();
    Arrays.sort(expected, 1, to);
    sorter.sort(input.clone(), 1, to);
    int[] keys = input.clone();
    long before = threads.getCurrentThreadAllocatedBytes();
    sorter.sort(keys, 1, to);
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    assertArrayEquals(expected, keys, option);
    return bytes;
  }

  /** Looks for the JDK's sort on the stack, in every 64th call. */
  private static final class CallerSpy implements Comparator<Integer> {
    boolean calledByJdk;
    private int calls;

    @Override
    public int compare(Integer a, Integer b) {
      if (calls++ % 64 == 0) {
        calledByJdk |=
            StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(f -> f.getClassName().equals("java.util.TimSort")));
      }
      return a.compareTo(b);
    }
  }
}
