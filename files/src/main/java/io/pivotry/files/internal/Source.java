package io.pivotry.files.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** The bytes of a file with its name, and the limits on them. */
public final class Source {
  /** The size of the largest file: a little less than the longest array. */
  static final int MAX_BYTES = 2_000_000_000;

  /** Reads are short because the JDK copies each through a native buffer of its size. */
  private static final int CHUNK = 1 << 16;

  final String name;
  final byte[] bytes;

  private Source(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  public static Source read(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException("cannot read " + file + ": it is a directory");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in, Files.size(file));
    } catch (IOException e) {
      throw new InputException("cannot read " + file + ": " + FileErrors.reason(e), e);
    }
  }

  /** Reads a file, or standard input if its name is {@code -}. */
  public static Source read(Path file, InputStream in) {
    if (!file.toString().equals("-")) {
      return read(file);
    }
    try {
      return read("standard input", in, 0);
    } catch (IOException e) {
      throw new InputException("cannot read standard input: " + FileErrors.reason(e), e);
    }
  }

  /** The expected size is only a hint: pipes report none, and files grow. */
  private static Source read(String name, InputStream in, long expected) throws IOException {
    checkSize(name, expected);
    byte[] bytes = new byte[(int) expected];
    int size = 0;
    while (true) {
      if (size == bytes.length) {
        int next = in.read();
        if (next < 0) {
          return new Source(name, bytes);
        }
        checkSize(name, size + 1L);
        bytes = Arrays.copyOf(bytes, (int) Math.min(MAX_BYTES, 2L * size + CHUNK));
        bytes[size++] = (byte) next;
      }
      int count = in.read(bytes, size, Math.min(CHUNK, bytes.length - size));
      if (count < 0) {
        return new Source(name, Arrays.copyOf(bytes, size));
      }
      size += count;
    }
  }

  static void checkSize(String name, long size) {
    if (size > MAX_BYTES) {
      throw new InputException(name + ": the limit for a file is 2 GB; split it");
    }
    checkMemory(name, size);
  }

  /** Refuses a file that is sure to need more than the whole heap. */
  static void checkMemory(String name, long needed) {
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: needs at least %d MB of memory, but the heap has %d MB; allow more, as in"
                  + " JAVA_OPTS=-Xmx%dg",
              name,
              needed >> 20,
              heap >> 20,
              ((4 * needed) >> 30) + 1));
    }
  }

  /** Tells whether the name says that this is a table. */
  boolean isNamedAsTable() {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(".csv") || lower.endsWith(".tsv");
  }
}
