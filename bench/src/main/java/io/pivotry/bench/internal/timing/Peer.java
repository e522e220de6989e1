package io.pivotry.bench.internal.timing;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.Arrays;
import java.util.function.Consumer;

/** The sorts of other libraries that ours are measured against. */
public enum Peer implements Contestant {
  JDK("Arrays.sort") {
    @Override
    public Consumer<Object> start(ElementType type) {
      return switch (type) {
        case INT -> a -> Arrays.sort((int[]) a);
        case LONG -> a -> Arrays.sort((long[]) a);
        case FLOAT -> a -> Arrays.sort((float[]) a);
        case DOUBLE -> a -> Arrays.sort((double[]) a);
        case TEXT -> a -> Arrays.sort((String[]) a);
      };
    }
  },

  FASTUTIL_RADIX("fastutil radixSort") {
    @Override
    public boolean takes(ElementType type) {
      return type != ElementType.TEXT;
    }

    @Override
    public Consumer<Object> start(ElementType type) {
      return switch (type) {
        case INT -> a -> IntArrays.radixSort((int[]) a);
        case LONG -> a -> LongArrays.radixSort((long[]) a);
        case FLOAT -> a -> FloatArrays.radixSort((float[]) a);
        case DOUBLE -> a -> DoubleArrays.radixSort((double[]) a);
        case TEXT -> throw new UnsupportedOperationException("it sorts numbers only");
      };
    }
  },

  FASTUTIL_QUICK("fastutil quickSort") {
    @Override
    public Consumer<Object> start(ElementType type) {
      return switch (type) {
        case INT -> a -> IntArrays.quickSort((int[]) a);
        case LONG -> a -> LongArrays.quickSort((long[]) a);
        case FLOAT -> a -> FloatArrays.quickSort((float[]) a);
        case DOUBLE -> a -> DoubleArrays.quickSort((double[]) a);
        case TEXT -> a -> ObjectArrays.quickSort((String[]) a);
      };
    }
  };

  private final String label;

  Peer(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
