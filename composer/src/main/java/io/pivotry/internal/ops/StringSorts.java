package io.pivotry.internal.ops;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Sorts strings stably, a few characters at a time: those become a numeric key, and strings that
 * tie on it are sorted by the next few.
 */
final class StringSorts {
  private static final int INSERTION_SIZE = 8;

  /** A key holds characters plus one, so that 0 can stand for the end of the string. */
  private enum Width {
    NARROW(8),
    WIDE(17);

    final int bits;
    final int chars;

    Width(int bits) {
      this.bits = bits;
      this.chars = (Long.SIZE - 1) / bits;
    }
  }

  /** Places in the order whose strings share their first {@code depth} characters. */
  private record Tie(int from, int to, int depth) {}

  private final IndirectSorts indirect;

  StringSorts(IndirectSorts indirect) {
    this.indirect = indirect;
  }

  void sort(String[] strings) {
    int[] order = Permutations.identity(0, strings.length);
    long[] keys = new long[strings.length];
    Deque<Tie> ties = new ArrayDeque<>();
    resolve(strings, order, new Tie(0, strings.length, 0), ties);
    while (!ties.isEmpty()) {
      split(strings, order, keys, ties);
    }
    Permutations.apply(strings, 0, order);
  }

  private void split(String[] strings, int[] order, long[] keys, Deque<Tie> ties) {
    Tie tie = ties.pop();
    Width width = Width.NARROW;
    if (!readKeys(strings, order, tie, width, keys)) {
      width = Width.WIDE;
      readKeys(strings, order, tie, width, keys);
    }
    int size = tie.to() - tie.from();
    int[] local = indirect.order(keys, size);
    int[] before = Arrays.copyOfRange(order, tie.from(), tie.to());
    for (int i = 0; i < size; i++) {
      order[tie.from() + i] = before[local[i]];
    }
    for (int from = 0, to; from < size; from = to) {
      long key = keys[local[from]];
      to = from + 1;
      while (to < size && keys[local[to]] == key) {
        to++;
      }
      boolean ended = (key & ((1L << width.bits) - 1)) == 0;
      if (to - from > 1 && !ended) {
        Tie deeper = new Tie(tie.from() + from, tie.from() + to, tie.depth() + width.chars);
        resolve(strings, order, deeper, ties);
      }
    }
  }

  /** Returns false if a character does not fit the width. */
  private static boolean readKeys(
      String[] strings, int[] order, Tie tie, Width width, long[] keys) {
    int bits = width.bits;
    for (int i = tie.from(); i < tie.to(); i++) {
      String string = strings[order[i]];
      int count = Math.min(width.chars, string.length() - tie.depth());
      long key = 0;
      int seen = 0;
      for (int c = 0; c < count; c++) {
        int code = string.charAt(tie.depth() + c) + 1;
        seen |= code;
        key = (key << bits) | code;
      }
      if (seen >>> bits != 0) {
        return false;
      }
      keys[i - tie.from()] = key << (bits * (width.chars - count));
    }
    return true;
  }

  /** Sorts a short tie at once, and keeps a long one for later. */
  private static void resolve(String[] strings, int[] order, Tie tie, Deque<Tie> ties) {
    if (tie.to() - tie.from() > INSERTION_SIZE) {
      ties.push(tie);
      return;
    }
    for (int i = tie.from() + 1; i < tie.to(); i++) {
      int index = order[i];
      int hole = i;
      for (; hole > tie.from() && strings[index].compareTo(strings[order[hole - 1]]) < 0; hole--) {
        order[hole] = order[hole - 1];
      }
      order[hole] = index;
    }
  }
}
