package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.pivotry.api.Sorter;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.testing.ChildJvm;
import io.pivotry.testing.Compositions;
import io.pivotry.testing.Input;
import io.pivotry.testing.Input.Layout;
import io.pivotry.testing.Input.Values;
import io.pivotry.testing.Primitive;
import io.pivotry.testing.Sorters;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Indexes near 2^31. Needs 9 GB of memory and some minutes, so it runs only when asked for. */
@EnabledIfSystemProperty(named = "pivotry.huge", matches = "true")
class HugeArrayTest {
  private static final int N = Integer.MAX_VALUE - 8;

  @Test
  @Timeout(value = 1, unit = TimeUnit.HOURS)
  void rangesAtTheEndAreSortedByEveryPreset() throws Exception {
    assertThat(run(Ranges.class)).contains("sorted");
  }

  @Test
  @Timeout(value = 1, unit = TimeUnit.HOURS)
  void theLargestArrayIsSorted() throws Exception {
    assertThat(run(Whole.class)).contains("sorted");
  }

  /** The heap has no room for a second array, nor for a tenth of one. */
  private static String run(Class<?> main) throws Exception {
    return ChildJvm.run(main, "-Xmx8700m", "-XX:+UseG1GC");
  }

  static final class Ranges {
    public static void main(String[] args) {
      int[] a = new int[N];
      SplittableRandom random = new SplittableRandom(1);
      Stream<Named<Sorter>> stages =
          Compositions.stages().stream()
              .map(stage -> stage.spec(stage.allows(2) ? 2 : 1) + ", specialize=off")
              .map(spec -> Named.of(spec, Pivotry.sorter(spec)));
      stages.forEach(sorter -> sortEnd(sorter, a, Input.random(Primitive.INT, 2000, random)));
      for (Named<Sorter> sorter : Sorters.all().toList()) {
        for (int length : new int[] {2, 17, 64, 300, 5000, 200_000}) {
          for (Layout layout : Layout.values()) {
            for (Values values : List.of(Values.ANY_BITS, Values.FEW, Values.DOMINANT)) {
              sortEnd(sorter, a, new Input(Primitive.INT, values, layout, length, length));
            }
          }
        }
      }
      System.out.println("sorted");
    }

    private static void sortEnd(Named<Sorter> sorter, int[] a, Input input) {
      int from = N - input.length();
      int[] keys = (int[]) Primitive.INT.array(input.keys());
      System.arraycopy(keys, 0, a, from, keys.length);
      sorter.getPayload().sort(a, from, N);
      Arrays.sort(keys);
      assertArrayEquals(keys, Arrays.copyOfRange(a, from, N), sorter.getName() + " on " + input);
    }
  }

  static final class Whole {
    public static void main(String[] args) {
      int[] a = new int[N];
      long checksum = fill(a, 1);
      Pivotry.sort(a);
      requireSorted(a, checksum);

      Pivotry.sortDescending(a);
      assertThat(a[0]).isGreaterThan(a[N - 1]);
      Pivotry.sort(a);
      requireSorted(a, checksum);

      ComposedSorter.AUTO.warmUp(KeyType.INT);
      checksum = fill(a, 2);
      int selected = Pivotry.select(a, N - 2);
      Pivotry.parallelSort(a);
      requireSorted(a, checksum);
      assertThat(selected).isEqualTo(a[N - 2]);
      System.out.println("sorted");
    }

    private static long fill(int[] a, long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      long checksum = 0;
      for (int i = 0; i < a.length; i++) {
        a[i] = random.nextInt();
        checksum += hash(a[i]);
      }
      return checksum;
    }

    private static void requireSorted(int[] a, long checksum) {
      long sum = hash(a[0]);
      for (int i = 1; i < a.length; i++) {
        if (a[i] < a[i - 1]) {
          throw new AssertionError("not sorted at index " + i);
        }
        sum += hash(a[i]);
      }
      assertThat(sum).as("the checksum of the keys").isEqualTo(checksum);
    }

    /** Not linear, so that two wrong keys do not cancel out. */
    private static long hash(long key) {
      long product = key * 0x9E3779B97F4A7C15L;
      return product ^ (product >>> 29);
    }
  }
}
