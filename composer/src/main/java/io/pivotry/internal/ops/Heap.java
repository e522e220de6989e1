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

  /** One in this many bytes is a large part of the heap. */
  private static final int LARGE_PART = 16;

  /**
   * The most room that was seen since the last collection here. It spares a heap that is tight for
   * good a collection in every sort.
   */
  private static volatile long mostFree = Long.MAX_VALUE;

  /** Ends a sort that is about to fill the heap. The JVM does not exit on this error. */
  static final class Shortage extends OutOfMemoryError {
    private static final long serialVersionUID = 1;

    Shortage() {
      super("Java heap space");
    }
  }

  private Heap() {}

  /**
   * Returns whether there is room for so many bytes an object.
   *
   * <p>The JVM counts garbage as used. So before it says no to a large part of the heap, this has
   * the garbage collected, as the JVM would before it gave up. If so little is missing, the heap is
   * nearly full either way, and a collection could take far longer than the sort.
   */
  static boolean hasRoom(int size, int bytesEach) {
    if (size < MIN_ASKED_SIZE) {
      return true;
    }
    long needed = (long) size * bytesEach + SCRATCH_BYTES;
    long free = free();
    if (free <= needed
        && needed >= Runtime.getRuntime().maxMemory() / LARGE_PART
        && mostFree > needed) {
      System.gc();
      free = free();
      mostFree = free;
    } else if (free > mostFree) {
      mostFree = free;
    }
    return free > needed;
  }

  private static long free() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  /** Returns whether an error says that the heap is full, and is not a comparator's own. */
  static boolean isFull(OutOfMemoryError error) {
    String message = String.valueOf(error.getMessage());
    return message.startsWith("Java heap space") || message.startsWith("GC overhead");
  }
}
