package io.pivotry.bench.internal.timing;

import io.pivotry.bench.internal.inputs.Distribution;
import io.pivotry.bench.internal.inputs.NumberType;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** The arrays that a contestant sorts: all of one type, size and kind of input. */
public sealed interface Workload extends Serializable {
  /** The most keys in one array. */
  int MAX_SIZE = 1_000_000_000;

  /** Returns the name of the distribution or file. */
  String input();

  ElementType type();

  /** Returns the number of keys in each array. */
  int size();

  /**
   * Returns from one to {@code count} different arrays. Every contestant gets the same ones in its
   * fork of that number.
   */
  List<Object> arrays(int count, int fork);

  /** Returns input, type and size in words. */
  default String label() {
    return String.format(Locale.ROOT, "%s, %s, n = %,d", input(), type(), size());
  }

  /** Keys drawn from a distribution. */
  record Generated(Distribution distribution, NumberType numbers, int size, long seed)
      implements Workload {
    @Override
    public String input() {
      return distribution.toString();
    }

    @Override
    public ElementType type() {
      return ElementType.of(numbers);
    }

    @Override
    public List<Object> arrays(int count, int fork) {
      // Scrambled, or the forks of neighbouring seeds would share their inputs.
      return new SplittableRandom(new SplittableRandom(seed).nextLong() + fork)
          .longs(count)
          .mapToObj(next -> distribution.keys(numbers, size, next))
          .toList();
    }
  }

  /**
   * Stretches of the user's keys, in the order that they have there.
   *
   * @param keys an array of an {@link ElementType} with at least {@code size} keys
   */
  record Given(String input, Object keys, int size) implements Workload {
    /** All the keys as one array. */
    public Given(String input, Object keys) {
      this(input, keys, Array.getLength(keys));
    }

    @Override
    public ElementType type() {
      return ElementType.ofArray(keys);
    }

    /** Returns a warning if there are so few keys that a CPU can learn them by heart. */
    public Optional<String> caveat() {
      int length = Array.getLength(keys);
      return length >= 100_000
          ? Optional.empty()
          : Optional.of(
              "%s: its %s keys are sorted again and again, so the CPU may learn their branches; sorters that branch then look too fast."
                  .formatted(input, length));
    }

    @Override
    public List<Object> arrays(int count, int fork) {
      int length = Array.getLength(keys);
      int stretches = length / size;
      int taken = Math.min(count, stretches);
      // Spread over the file, and moved on by one stretch in each fork.
      return LongStream.range(0, taken)
          .map(i -> (i * stretches / taken + fork) % stretches)
          .mapToObj(stretch -> Batch.copy(keys, (int) stretch * size, size))
          .toList();
    }
  }
}
