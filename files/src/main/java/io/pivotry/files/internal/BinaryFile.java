package io.pivotry.files.internal;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.pivotry.api.Sorter;
import io.pivotry.files.internal.gnu.GnuFlags;
import io.pivotry.files.internal.types.KeyType;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.List;

/** Files of raw little-endian keys. */
final class BinaryFile {
  private static final int KEYS_PER_WRITE = 1 << 13;

  private final ByteBuffer keys;
  private final KeyType type;
  private final int width;
  private final int size;

  BinaryFile(List<Source> sources, FileForm form) {
    KeyType given = form.type();
    if (given == null || !given.isNumber()) {
      throw new InputException("--binary needs --type int, long, float or double");
    }
    if (form.describesText()) {
      throw new InputException("--binary goes with --type alone: it has no columns or lines");
    }
    width = given == KeyType.INT || given == KeyType.FLOAT ? Integer.BYTES : Long.BYTES;
    long total = 0;
    for (Source source : sources) {
      if (source.bytes.length % width != 0) {
        throw new InputException(
            "%s: its %s bytes are no whole number of %s keys, which have %s bytes each"
                .formatted(source.name, source.bytes.length, given, width));
      }
      total += source.bytes.length;
      Source.checkSize(source.name, total);
      Source.checkMemory(source.name, 2 * total);
    }
    type = given;
    size = (int) total / width;
    byte[] bytes = sources.get(0).bytes;
    if (sources.size() > 1) {
      ByteBuffer joined = ByteBuffer.allocate((int) total);
      sources.forEach(source -> joined.put(source.bytes));
      bytes = joined.array();
    }
    keys = ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
  }

  Object keys() {
    return switch (type) {
      case INT -> IntBuffer.allocate(size).put(keys.asIntBuffer()).array();
      case LONG -> LongBuffer.allocate(size).put(keys.asLongBuffer()).array();
      case FLOAT -> FloatBuffer.allocate(size).put(keys.asFloatBuffer()).array();
      default -> DoubleBuffer.allocate(size).put(keys.asDoubleBuffer()).array();
    };
  }

  /** Sorts now, and returns what writes the sorted keys. */
  Sorted sorted(Sorter sorter, GnuFlags flags) {
    if (flags.hasMoreThanReverse()) {
      throw new InputException("--binary goes with -r alone of the flags of GNU sort");
    }
    boolean reverse = flags.has('r');
    switch (type) {
      case INT -> sorter.sort(keys.asIntBuffer());
      case LONG -> sorter.sort(keys.asLongBuffer());
      case FLOAT -> sorter.sort(keys.asFloatBuffer());
      default -> sorter.sort(keys.asDoubleBuffer());
    }
    return out -> {
      ByteBuffer block = ByteBuffer.allocate(KEYS_PER_WRITE * width);
      for (int i = 0; i < size; i++) {
        block.put(keys.array(), (reverse ? size - 1 - i : i) * width, width);
        if (!block.hasRemaining() || i == size - 1) {
          out.write(block.array(), 0, block.position());
          block.clear();
        }
      }
    };
  }
}
