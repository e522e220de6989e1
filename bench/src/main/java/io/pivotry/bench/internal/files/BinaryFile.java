package io.pivotry.bench.internal.files;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.pivotry.api.Sorter;
import io.pivotry.bench.internal.cli.AtomicOutput.Content;
import io.pivotry.bench.internal.cli.InputException;
import io.pivotry.bench.internal.inputs.NumberType;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.List;

/** A file of raw little-endian keys. */
final class BinaryFile implements DataFile {
  private static final int KEYS_PER_WRITE = 1 << 13;

  private final ByteBuffer bytes;
  private final NumberType type;
  private final int size;

  BinaryFile(Source source, FileForm form) {
    NumberType given = form.type() == null ? null : form.type().numberType();
    if (given == null) {
      throw new InputException("--binary needs --type int, long, float or double");
    }
    if (form.describesText()) {
      throw new InputException("--binary goes with --type alone: it has no columns or lines");
    }
    int length = source.bytes.length;
    if (length % given.bytes() != 0) {
      throw new InputException(
          "%s: its %s bytes are no whole number of %s keys, which have %s bytes each"
              .formatted(source.name, length, given, given.bytes()));
    }
    Source.checkMemory(source.name, 2L * length);
    bytes = ByteBuffer.wrap(source.bytes).order(LITTLE_ENDIAN);
    type = given;
    size = length / given.bytes();
  }

  @Override
  public FileKeys keys() {
    Object array =
        switch (type) {
          case INT -> IntBuffer.allocate(size).put(bytes.asIntBuffer()).array();
          case LONG -> LongBuffer.allocate(size).put(bytes.asLongBuffer()).array();
          case FLOAT -> FloatBuffer.allocate(size).put(bytes.asFloatBuffer()).array();
          case DOUBLE -> DoubleBuffer.allocate(size).put(bytes.asDoubleBuffer()).array();
        };
    return new FileKeys(type, array);
  }

  @Override
  public Content sorted(Sorter sorter, boolean reverse) {
    ByteBuffer keys = ByteBuffer.wrap(bytes.array().clone()).order(LITTLE_ENDIAN);
    switch (type) {
      case INT -> sorter.sort(keys.asIntBuffer());
      case LONG -> sorter.sort(keys.asLongBuffer());
      case FLOAT -> sorter.sort(keys.asFloatBuffer());
      case DOUBLE -> sorter.sort(keys.asDoubleBuffer());
    }
    int width = type.bytes();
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

  @Override
  public List<String> notes() {
    return List.of();
  }
}
