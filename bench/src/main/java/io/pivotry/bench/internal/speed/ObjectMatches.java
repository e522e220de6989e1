package io.pivotry.bench.internal.speed;

import io.pivotry.Pivotry;
import io.pivotry.bench.internal.inputs.Distribution;
import io.pivotry.bench.internal.inputs.NumberType;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.plan.KeyType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Matches on objects, strings and indexes. */
final class ObjectMatches {
  static final int N = 1_000_000;

  private record Item(long key, int id) {}

  private static final Comparator<Item> BY_KEY = Comparator.comparingLong(Item::key);

  private ObjectMatches() {}

  static Match byComparator(Distribution distribution, long seed) {
    return against(items(distribution, seed), a -> Pivotry.sort(a, BY_KEY));
  }

  /** Records whose order in the array is not their order in memory, as after another sort. */
  static Match scattered(long seed) {
    Item[] items = items(Distribution.UNIFORM, seed);
    Collections.shuffle(Arrays.asList(items), new Random(seed));
    return against(items, a -> Pivotry.sort(a, BY_KEY));
  }

  static Match byExtractedKey(long seed) {
    return against(items(Distribution.UNIFORM, seed), a -> Pivotry.sortByLong(a, Item::key));
  }

  /** Strings of 8 to 24 lower-case letters. */
  static Match randomStrings(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return strings(
        () -> {
          int length = random.nextInt(8, 25);
          return new String(random.ints(length, 'a', 'z' + 1).toArray(), 0, length);
        });
  }

  /** Words drawn with replacement, each an object of its own, as if read from a file. */
  static Match words(Path dictionary, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    try {
      List<String> words = Files.readAllLines(dictionary);
      return strings(() -> String.valueOf(words.get(random.nextInt(words.size())).toCharArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Against a peer that sorts an identity permutation by the keys. */
  static Match argsort(BiConsumer<int[], long[]> peer, long seed) {
    return new Match(
        NumberMatches.inputs(Distribution.UNIFORM, NumberType.LONG, N, seed),
        keys -> Pivotry.argsort((long[]) keys),
        keys -> {
          int[] order = IntStream.range(0, N).toArray();
          peer.accept(order, (long[]) keys);
          return order;
        },
        (keys, order) ->
            NumberMatches.isSorted(
                keys, Arrays.stream((int[]) order).mapToLong(i -> ((long[]) keys)[i]).toArray()));
  }

  private static Item[] items(Distribution distribution, long seed) {
    long[] keys = distribution.longs(N, seed);
    Item[] items = new Item[N];
    Arrays.setAll(items, i -> new Item(keys[i], i));
    return settled(items);
  }

  /** Leaves the objects where a program's data would be: old, and in the order of the array. */
  private static <T> T[] settled(T[] objects) {
    System.gc();
    return objects;
  }

  private static Match against(Item[] items, Consumer<Item[]> ours) {
    ComposedSorter.AUTO.warmUp(KeyType.OBJECT);
    return objects(items, ours, a -> Arrays.sort(a, BY_KEY));
  }

  private static Match strings(Supplier<String> next) {
    return objects(
        settled(Stream.generate(next).limit(N).toArray(String[]::new)),
        Pivotry::sort,
        Arrays::sort);
  }

  @SuppressWarnings("unchecked") // The match hands back copies of the input.
  private static <T> Match objects(T[] input, Consumer<T[]> ours, Consumer<T[]> peer) {
    T[] expected = input.clone();
    peer.accept(expected);
    return new Match(
        List.of((Object) input),
        NumberMatches.inPlace(a -> ours.accept((T[]) a)),
        NumberMatches.inPlace(a -> peer.accept((T[]) a)),
        (unused, result) -> Arrays.equals(expected, (T[]) result));
  }
}
