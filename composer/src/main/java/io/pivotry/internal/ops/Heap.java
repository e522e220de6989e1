package io.pivotry.internal.ops;

/**
 * Tells whether the heap has room for a sort by indexes. That is asked before anything is
 * allocated, because a JVM may be set to exit on its first {@link OutOfMemoryError}.
 */
final class Heap {
  /** What a sort by keys takes for each object, at most: references, keys, indexes and scratch. */
  static final int BYTES_BY_KEYS = 32;

  /** The same for a sort that calls the comparator. */
  static final int BYTES_BY_COMPARING = 20;

  /** For fewer objects, the question would take a noticeable share of the time. */
  static final int MIN_ASKED_SIZE = 1 << 13;

  /** What an engine may take whatever the size. */
  private static final int SCRATCH_BYTES = 4 << 20;

  /** Ends a sort that is about to fill the heap. The JVM does not exit on this error. */
  static final class Shortage extends OutOfMemoryError {
    private static final long serialVersionUID = 1;

    Shortage() {
      super("Java heap space");
    }
  }

  private Heap() {}

  /** Garbage counts as used here, so the answer may be a needless no, which only costs time. */
  static boolean hasRoom(int size, int bytesEach) {
    Runtime runtime = Runtime.getRuntime();
    return size < MIN_ASKED_SIZE
        || runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory()
            > (long) size * bytesEach + SCRATCH_BYTES;
  }

  /** Returns whether an error says that the heap is full, and is not a comparator's own. */
  static boolean isFull(OutOfMemoryError error) {
    String message = String.valueOf(error.getMessage());
    return message.startsWith("Java heap space") || message.startsWith("GC overhead");
  }
}
