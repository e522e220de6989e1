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

  private final List<Source> sources;
  private final int length;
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
    this.sources = sources;
    length = (int) total;
    type = given;
    size = length / width;
  }

  /** Returns the bytes of all the files in a new array. */
  private byte[] joined() {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    sources.forEach(source -> bytes.put(source.bytes));
    return bytes.array();
  }

  Object keys() {
    ByteBuffer bytes =
        ByteBuffer.wrap(sources.size() == 1 ? sources.get(0).bytes : joined()).order(LITTLE_ENDIAN);
    return switch (type) {
      case INT -> IntBuffer.allocate(size).put(bytes.asIntBuffer()).array();
      case LONG -> LongBuffer.allocate(size).put(bytes.asLongBuffer()).array();
      case FLOAT -> FloatBuffer.allocate(size).put(bytes.asFloatBuffer()).array();
      default -> DoubleBuffer.allocate(size).put(bytes.asDoubleBuffer()).array();
    };
  }

  /** Sorts now, and returns what writes the sorted keys. */
  Sorted sorted(Sorter sorter, GnuFlags flags) {
    if (flags.hasMoreThanReverse()) {
      throw new InputException("--binary goes with -r alone of the flags of GNU sort");
    }
    boolean reverse = flags.has('r');
    ByteBuffer keys = ByteBuffer.wrap(joined()).order(LITTLE_ENDIAN);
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
