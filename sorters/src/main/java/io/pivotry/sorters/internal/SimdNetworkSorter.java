package io.pivotry.sorters.internal;

import io.pivotry.api.GeneratedBy;
import io.pivotry.api.JdkShare;
import io.pivotry.api.Option;
import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.Trait;
import io.pivotry.api.VectorSupport;
import io.pivotry.api.spi.ElementarySorts;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.SmallSorter;
import io.pivotry.sorters.internal.generators.BitonicGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Batcher's bitonic sort, a vector of comparators at a time: O(n log^2 n) comparisons without a
 * branch, through a buffer of {@link #MAX_SIZE} keys.
 *
 * <p>Every comparator puts the smaller key at the lower index. So those that reach past the last
 * block can be left out, as if the largest key stood there, and only that block needs padding.
 */
@Part(
    name = "simd-network",
    description =
        "a bitonic network on vectors, for up to 1024 keys; heapsort without the Vector API",
    traits = Trait.NUMERIC_KEYS,
    options = @Option(name = "jdk-size", defaultValue = "0", description = JdkSorter.SIZE_HELP))
@GeneratedBy(BitonicGenerator.class)
public final class SimdNetworkSorter implements SmallSorter {
  /** The size of the largest range, and of a kernel's buffer. */
  public static final int MAX_SIZE = 1024;

  private @Nullable Class<?> kind;
  private @Nullable BitonicKernel kernel;
  private final JdkShare jdkShare;

  public SimdNetworkSorter(Settings settings) {
    jdkShare = JdkShare.upTo(settings.integer("jdk-size", 0, Integer.MAX_VALUE));
  }

  @Override
  public JdkShare jdkShare() {
    return jdkShare;
  }

  @Override
  public void sort(Keys keys, int from, int to) {
    if (keys.getClass() != kind) {
      kernel = VectorSupport.loadKernel(BitonicKernel.class, BitonicKernel.VECTOR, keys.array());
      kind = keys.getClass();
    }
    if (kernel == null) {
      ElementarySorts.heapsort(keys, from, to);
    } else if (to - from < kernel.lanes()) {
      ElementarySorts.insertionSort(keys, from, to);
    } else {
      sort(kernel, keys, from, to - from);
    }
  }

  private static void sort(BitonicKernel kernel, Keys keys, int from, int size) {
    int block = kernel.block();
    int lastStart = (size - 1) & -block;
    int lastSize = Math.max(kernel.lanes(), Integer.highestOneBit(2 * (size - lastStart) - 1));
    int padded = lastStart + lastSize;
    kernel.load(keys, from, size, padded);
    for (int at = 0; at < padded; at += block) {
      kernel.sortBlock(at, Math.min(block, padded - at));
    }
    for (int run = block; run < padded; run *= 2) {
      for (int middle = run; middle < padded; middle += 2 * run) {
        merge(kernel, middle - run, middle, Math.min(middle + run, padded));
      }
    }
    try {
      kernel.store(keys, from, size);
    } catch (VirtualMachineError | LinkageError e) {
      // Vector code allocates until it is compiled. Stopping halfway would lose keys.
      for (int i = 0; i < size; i++) {
        keys.set(from + i, kernel.get(i));
      }
    }
  }

  private static void merge(BitonicKernel kernel, int from, int middle, int to) {
    int block = kernel.block();
    kernel.mirror(middle, to - middle);
    for (int distance = (middle - from) / 2; distance >= block; distance /= 2) {
      for (int high = from + distance; high < to; high += 2 * distance) {
        kernel.exchange(high - distance, high, Math.min(distance, to - high));
      }
    }
    for (int at = from; at < to; at += block) {
      kernel.mergeBlock(at, Math.min(block, to - at));
    }
  }

  @Override
  public int maxSize() {
    return MAX_SIZE;
  }
}
