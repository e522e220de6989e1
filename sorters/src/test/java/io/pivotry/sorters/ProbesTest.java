package io.pivotry.sorters;

import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.api.Settings;
import io.pivotry.api.internal.Parts;
import io.pivotry.api.internal.keys.LongKeys;
import io.pivotry.api.internal.keys.SampledRange;
import io.pivotry.api.spi.Probe;
import io.pivotry.sorters.internal.FewValuesProbe;
import io.pivotry.sorters.internal.LongRunProbe;
import io.pivotry.sorters.internal.PresortedProbe;
import io.pivotry.sorters.internal.SkewedProbe;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On inputs of one distribution, a probe nearly always gives the same answer. */
class ProbesTest {
  private static final int SEEDS = 100;

  private static long key(String shape, int i, int n, SplittableRandom random) {
    return switch (shape) {
      case "uniform" -> random.nextLong();
      case "gaussian" -> (long) (random.nextGaussian() * 1e9);
      case "heavy-tailed" -> (long) (1 / (1 - random.nextDouble()));
      case "magnitudes" -> random.nextLong() >> random.nextInt(64);
      case "mostly-zero" -> random.nextInt(5) == 0 ? random.nextLong() : 0;
      case "20 values" -> random.nextInt(20);
      case "2000 values" -> random.nextInt(2000);
      case "periodic" -> i % 4096;
      case "descending" -> -i;
      case "almost sorted" -> random.nextInt(200) == 0 ? random.nextInt(n) : i;
      case "appended" -> i < n - n / 10 ? i : random.nextInt(n);
      case "two runs" -> i % (n / 2);
      default -> throw new AssertionError(shape);
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          presorted  | descending, almost sorted, appended, two runs | uniform, 20 values
          long-run   | descending, two runs                          | uniform, appended, almost sorted
          few-values | 20 values, mostly-zero                        | uniform, 2000 values, periodic
          skewed     | heavy-tailed, magnitudes, mostly-zero         | uniform, gaussian, 20 values
          """)
  void theAnswerDoesNotTurnOnLuck(String name, String yes, String no) {
    Class<? extends Probe> type =
        Stream.of(PresortedProbe.class, LongRunProbe.class, FewValuesProbe.class, SkewedProbe.class)
            .filter(each -> Parts.declaration(each).name().equals(name))
            .findFirst()
            .orElseThrow();
    Probe probe = Parts.create(type, Settings.of(1, Parts.withDefaults(type, Map.of())));
    for (String shape : (yes + ", " + no).split(", ", -1)) {
      int agreeing = 0;
      for (int seed = 0; seed < SEEDS; seed++) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 2 * random.nextInt(4096, 10_000);
        long[] keys = new long[n + 3];
        Arrays.setAll(keys, i -> key(shape, Math.max(0, i - 3), n, random));
        SampledRange range = new SampledRange(new LongKeys(keys));
        range.reset(3, n + 3);
        agreeing += probe.test(range) == yes.contains(shape) ? 1 : 0;
      }
      assertThat(agreeing).as("%s on %s", name, shape).isGreaterThanOrEqualTo(SEEDS * 95 / 100);
    }
  }

  @Test
  void theSampleAscendsAndIsOfTheRange() {
    for (int n = 2; n < 40_000; n += 1 + n / 4) {
      long[] keys = new SplittableRandom(n).longs(n + 2).toArray();
      SampledRange range = new SampledRange(new LongKeys(keys));
      range.reset(1, n + 1);
      long[] sample = IntStream.range(0, range.sampleSize()).mapToLong(range::sample).toArray();
      assertThat(sample).as("n = %s", n).isSorted().doesNotHaveDuplicates();
      assertThat(Arrays.copyOfRange(keys, 1, n + 1)).contains(sample);
    }
  }
}
