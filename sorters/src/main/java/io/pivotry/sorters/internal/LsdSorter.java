package io.pivotry.sorters.internal;

import io.pivotry.api.JdkShare;
import io.pivotry.api.NoInline;
import io.pivotry.api.Option;
import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.Trait;
import io.pivotry.api.spi.ElementarySorts;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.SmallSorter;
import java.util.Arrays;
import java.util.Map;

/**
 * Radix sort from the least significant digit, for ranges that fit in the cache. It takes linear
 * time and n longs of scratch.
 *
 * <p>It does not sort by all bits of a key's {@linkplain KeyOffsets offset}. A few more than the
 * leading log2 n bits tell nearly all keys apart, so it makes one stable pass for each half of
 * those, and then mends the rest by insertion:
 *
 * <pre>
 * | high digit | low digit | left to insertion |
 *    pass 2       pass 1
 * </pre>
 *
 * <p>Keys that agree in both digits <i>tie</i>. A long tie would make insertion slow, so it is
 * sorted in the same way, by its own span. A short range whose keys are spread evenly needs only
 * one digit, with about as many values as there are keys.
 */
@Part(
    name = "lsd",
    description = "two stable radix passes, low digit first, then insertion; n keys of scratch",
    traits = Trait.NUMERIC_KEYS,
    options = {
      @Option(
          name = "extra-bits",
          defaultValue = "5",
          description = "how many bits beyond log2 n the two digits have"),
      @Option(
          name = "one-pass-size",
          defaultValue = "2048",
          description = "a range of at most this many keys first tries a single digit"),
      @Option(name = "jdk-size", defaultValue = "0", description = JdkSorter.SIZE_HELP),
      @Option(
          name = "jdk-from",
          defaultValue = "2147483647",
          description = "a whole array of at least this many numbers goes to the JDK"),
      @Option(
          name = "jdk-skewed",
          defaultValue = "false",
          description = "the JDK sorts a range of an int[] on which the probe skewed says yes")
    })
public final class LsdSorter implements SmallSorter {
  private static final int INSERTION_SIZE = 24;

  /** With larger digits, a pass would write to more places at once than the cache can serve. */
  private static final int MAX_DIGIT_BITS = 11;

  /**
   * A tie of this many keys is long. It is a power of two, so that many counts can be tested
   * together.
   */
  private static final int LONG_TIE = 16;

  /** Scratch for more keys is not kept between sorts. */
  private static final int RETAINED = 1 << 17;

  private final int extraBits;
  private final int onePassSize;
  private final JdkShare jdkShare;

  private final InsertionSorter insertion =
      new InsertionSorter(Settings.of(1, Map.of("window", "true")));

  // For each value of a digit: first how many keys have it, and then where the next of them goes.
  private final int[] low = new int[1 << MAX_DIGIT_BITS];
  private final int[] high = new int[1 << MAX_DIGIT_BITS];

  private long[] scratch = new long[64];

  public LsdSorter(Settings settings) {
    extraBits = settings.integer("extra-bits", 0, 2 * MAX_DIGIT_BITS);
    onePassSize = settings.integer("one-pass-size", 0, 1 << MAX_DIGIT_BITS);
    jdkShare =
        new JdkShare(
            settings.integer("jdk-size", 0, Integer.MAX_VALUE),
            settings.integer("jdk-from", 0, Integer.MAX_VALUE),
            0,
            false);
  }

  @Override
  public boolean usesBounds() {
    return true;
  }

  @Override
  public JdkShare jdkShare() {
    return jdkShare;
  }

  @Override
  public void sort(Keys keys, int from, int to) {
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      long key = keys.get(i);
      min = Math.min(min, key);
      max = Math.max(max, key);
    }
    keys.countScanned(to - from);
    sort(keys, from, to, min, max);
  }

  @Override
  public void sort(Keys keys, int from, int to, long min, long max) {
    int size = to - from;
    if (size <= INSERTION_SIZE) {
      insertion.sort(keys, from, to);
      return;
    } else if (min == max) {
      return;
    }
    int sizeBits = Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
    boolean log =
        bits(max - min) > sizeBits + extraBits && KeyOffsets.areSkewed(keys, from, to, min, max);
    long[] copy = scratch(size);
    int spanBits = bits(KeyOffsets.of(max, min, log));
    if (size > onePassSize || !tryOneDigit(keys, from, to, copy, min, log, spanBits, sizeBits)) {
      int digitBits = Math.min(MAX_DIGIT_BITS, (Math.min(spanBits, sizeBits + extraBits) + 1) / 2);
      int shift = Math.max(0, spanBits - 2 * digitBits);
      countTwoDigits(keys, from, to, min, log, shift, digitBits);
      countsToStarts(low, 1 << digitBits, 0);
      countsToStarts(high, 1 << digitBits, from);
      byLowDigit(keys, from, to, copy, min, log, shift, digitBits);
      byHighDigit(copy, size, keys, min, log, shift + digitBits);
      keys.countScanned(5L * size); // One pointer counts, and two serve each pass.
      if (shift > 0) {
        mend(keys, from, to, min, log, shift);
      }
    }
  }

  private static int bits(long unsigned) {
    return Long.SIZE - Long.numberOfLeadingZeros(unsigned);
  }

  private long[] scratch(int size) {
    if (size > RETAINED) {
      return new long[size];
    } else if (size > scratch.length) {
      scratch = new long[Integer.highestOneBit(2 * size - 1)];
    }
    return scratch;
  }

  /**
   * Sorts by one digit and insertion. Returns false, having moved no key, if there would be a long
   * tie.
   */
  private boolean tryOneDigit(
      Keys keys, int from, int to, long[] copy, long min, boolean log, int spanBits, int sizeBits) {
    int shift = Math.max(0, spanBits - sizeBits);
    int values = 1 << (spanBits - shift);
    copyAndCount(keys, from, to, copy, min, log, shift, values);
    if (countsToStarts(high, values, from) && shift > 0) {
      return false;
    }
    byHighDigit(copy, to - from, keys, min, log, shift);
    keys.countScanned(4L * (to - from));
    if (shift > 0) {
      insertion.sort(keys, from, to);
    }
    return true;
  }

  @NoInline
  private void copyAndCount(
      Keys keys, int from, int to, long[] copy, long min, boolean log, int shift, int values) {
    int[] counts = high;
    Arrays.fill(counts, 0, values, 0);
    for (int i = 0, size = to - from; i < size; i++) {
      long key = keys.get(from + i);
      copy[i] = key;
      counts[(int) (KeyOffsets.of(key, min, log) >>> shift)]++;
    }
  }

  @NoInline
  private void countTwoDigits(
      Keys keys, int from, int to, long min, boolean log, int shift, int digitBits) {
    int[] low = this.low;
    int[] high = this.high;
    int mask = (1 << digitBits) - 1;
    Arrays.fill(low, 0, mask + 1, 0);
    Arrays.fill(high, 0, mask + 1, 0);
    int i = from;
    // Two keys are read before a count is written, which lets the processor overlap their work.
    for (; i < to - 1; i += 2) {
      int first = (int) (KeyOffsets.of(keys.get(i), min, log) >>> shift);
      int second = (int) (KeyOffsets.of(keys.get(i + 1), min, log) >>> shift);
      low[first & mask]++;
      high[first >>> digitBits]++;
      low[second & mask]++;
      high[second >>> digitBits]++;
    }
    if (i < to) {
      int last = (int) (KeyOffsets.of(keys.get(i), min, log) >>> shift);
      low[last & mask]++;
      high[last >>> digitBits]++;
    }
  }

  /**
   * Turns each count into the index of its first key, and returns whether one was that of a long
   * tie.
   */
  private static boolean countsToStarts(int[] counts, int values, int start) {
    int allBits = 0;
    for (int value = 0; value < values; value++) {
      int count = counts[value];
      counts[value] = start;
      start += count;
      allBits |= count;
    }
    return allBits >= LONG_TIE;
  }

  @NoInline
  private void byLowDigit(
      Keys keys, int from, int to, long[] copy, long min, boolean log, int shift, int digitBits) {
    int[] next = low;
    int mask = (1 << digitBits) - 1;
    for (int i = from; i < to; i++) {
      long key = keys.get(i);
      copy[next[(int) (KeyOffsets.of(key, min, log) >>> shift) & mask]++] = key;
    }
  }

  @NoInline
  private void byHighDigit(long[] copy, int size, Keys keys, long min, boolean log, int shift) {
    int[] next = high;
    for (int i = 0; i < size; i++) {
      long key = copy[i];
      keys.set(next[(int) (KeyOffsets.of(key, min, log) >>> shift)]++, key);
    }
  }

  /** Sorts a range whose keys ascend but for the last {@code shift} bits of their offsets. */
  @NoInline
  private void mend(Keys keys, int from, int to, long min, boolean log, int shift) {
    keys.countScanned(to - from);
    for (int i = from + 1; (i = nextDescent(keys, i, to)) < to; i++) {
      long key = keys.get(i);
      if (i - from < LONG_TIE || !tie(key, keys.get(i - LONG_TIE), min, log, shift)) {
        keys.set(ElementarySorts.makeRoom(keys, from, i, key), key);
        continue;
      }
      int start = i - LONG_TIE;
      while (start > from && tie(key, keys.get(start - 1), min, log, shift)) {
        start--;
      }
      while (i + 1 < to && tie(key, keys.get(i + 1), min, log, shift)) {
        i++;
      }
      sort(keys, start, i + 1);
    }
  }

  /** Returns the first index from {@code i} on whose key is less than the one before it. */
  private static int nextDescent(Keys keys, int i, int to) {
    // The mask hides the trip count, as the JIT's unrolling costs so short a loop more than it
    // saves.
    for (long previous = keys.get(i - 1); i < to; i = (i + 1) & Integer.MAX_VALUE) {
      long key = keys.get(i);
      if (keys.less(key, previous)) {
        break;
      }
      previous = key;
    }
    return i;
  }

  private static boolean tie(long a, long b, long min, boolean log, int shift) {
    return (KeyOffsets.of(a, min, log) ^ KeyOffsets.of(b, min, log)) >>> shift == 0;
  }
}
