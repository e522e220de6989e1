package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.Vector;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sorting a list has the outcome of the list's own {@code sort}, whatever its class. */
@SuppressWarnings("JdkObsolete") // Callers have such lists.
@Tag("jdk")
class ListsTest {
  private interface Sort {
    void apply(List<Integer> list, Comparator<Integer> order);
  }

  private static final Comparator<Integer> BY_TENS = Comparator.comparing(x -> x / 10);

  static Stream<Named<UnaryOperator<List<Integer>>>> kinds() {
    Map<String, UnaryOperator<List<Integer>>> kinds = new TreeMap<>();
    kinds.put("ArrayList", ArrayList::new);
    kinds.put("Arrays.asList", keys -> Arrays.asList(keys.toArray(Integer[]::new)));
    kinds.put("LinkedList", LinkedList::new);
    kinds.put("Vector", Vector::new);
    kinds.put("view of a Vector", keys -> new Vector<>(keys).subList(0, keys.size()));
    kinds.put("view of an ArrayList", keys -> new ArrayList<>(keys).subList(0, keys.size()));
    kinds.put("copy-on-write", CopyOnWriteArrayList::new);
    kinds.put("synchronized", keys -> Collections.synchronizedList(new ArrayList<>(keys)));
    kinds.put("unmodifiable", keys -> Collections.unmodifiableList(new ArrayList<>(keys)));
    kinds.put("immutable", List::copyOf);
    kinds.put("without duplicates", UniqueList::new);
    if (Runtime.version().feature() >= 21) {
      kinds.put("reversed", keys -> reversedView(new ArrayList<>(keys)));
    }
    return kinds.entrySet().stream().map(kind -> Named.of(kind.getKey(), kind.getValue()));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void theOutcomeIsThatOfTheListsOwnSort(UnaryOperator<List<Integer>> kind) {
    for (int n : new int[] {0, 1, 2, 4, 300}) {
      List<Integer> keys = new Random(n).ints(0, 1000).distinct().limit(n).boxed().toList();
      for (Comparator<Integer> order : Arrays.asList(null, BY_TENS)) {
        assertThat(outcome(Pivotry::sort, kind.apply(keys), order))
            .as("n = %s", n)
            .isEqualTo(outcome(List::sort, kind.apply(keys), order));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aRemovalAndAnAdditionDuringTheSortAreNoticedAlike(UnaryOperator<List<Integer>> kind) {
    assertThat(failureIfChanged(Pivotry::sort, kind.apply(List.of(5, 3, 9, 1))))
        .isEqualTo(failureIfChanged(List::sort, kind.apply(List.of(5, 3, 9, 1))));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aKeyIsExtractedOncePerElement(UnaryOperator<List<Integer>> kind) {
    int n = 2000;
    List<Integer> shuffled = new Random(1).ints().distinct().limit(n).boxed().toList();
    List<Integer> runs = IntStream.range(0, n).mapToObj(i -> i % 100 * 1000 + i / 100).toList();
    for (List<Integer> keys : List.of(shuffled, runs)) {
      AtomicInteger calls = new AtomicInteger();
      Sort counting =
          (list, order) ->
              Pivotry.sortByLong(
                  list,
                  x -> {
                    calls.incrementAndGet();
                    return x / 10;
                  });
      List<?> outcome = outcome(counting, kind.apply(keys), null);
      assertThat(outcome.subList(0, 2))
          .isEqualTo(outcome(List::sort, kind.apply(keys), BY_TENS).subList(0, 2));
      assertThat(calls.get()).isEqualTo(outcome.get(1).equals("none") ? n : 0);
    }
  }

  /** The sizes, orders and calls reach the probes, the JDK, the keys and the engine. */
  @ParameterizedTest
  @ValueSource(ints = {10, 100, 5000})
  void aChangeByTheComparatorIsReportedOnEveryPath(int n) {
    List<Integer> shuffled = new Random(n).ints(n, 0, 1000).boxed().toList();
    List<Integer> few = shuffled.stream().map(x -> x % 5).toList();
    Map<String, Consumer<List<Integer>>> changes =
        Map.of(
            "add",
            list -> list.add(7),
            "remove",
            list -> list.remove(0),
            "clear",
            List::clear,
            "both",
            list -> list.add(list.remove(0)));
    for (List<Integer> keys : List.of(shuffled, few, shuffled.stream().sorted().toList())) {
      for (int call : new int[] {1, 2, 6, n - 1}) {
        for (boolean keyed : new boolean[] {false, true}) {
          changes.forEach(
              (name, change) -> {
                List<Integer> list = new ArrayList<>(keys);
                AtomicInteger calls = new AtomicInteger();
                ToIntFunction<Integer> key =
                    x -> {
                      if (calls.incrementAndGet() == call) {
                        change.accept(list);
                      }
                      return x == null ? 0 : x;
                    };
                Comparator<Integer> order =
                    keyed
                        ? Comparator.comparingInt(key)
                        : (a, b) -> key.applyAsInt(a) - key.applyAsInt(b);
                assertThat(failure(() -> Pivotry.sort(list, order)))
                    .as("%s at call %s, keyed %s, on %s", name, call, keyed, keys.subList(0, 5))
                    .isEqualTo(ConcurrentModificationException.class.getName());
              });
        }
      }
    }
  }

  @Test
  void aViewOfAVectorIsSortedUnderTheVectorsLock() {
    Vector<Integer> vector = new Vector<>(List.of(5, 3, 9, 1));
    Pivotry.sort(vector.subList(0, 4), (a, b) -> Thread.holdsLock(vector) ? a.compareTo(b) : 0);
    assertThat(vector).containsExactly(1, 3, 5, 9);
  }

  @Test
  void anotherThreadsWriteToACopyOnWriteListSurvives() throws InterruptedException {
    List<Integer> list = new CopyOnWriteArrayList<>(List.of(5, 3, 9, 1));
    Thread writer =
        new Thread(
            () -> {
              list.remove(Integer.valueOf(5));
              list.add(100);
            });
    Pivotry.sort(
        list,
        (a, b) -> {
          if (writer.getState() == Thread.State.NEW) {
            writer.start();
          }
          while (writer.getState() == Thread.State.RUNNABLE) {
            Thread.onSpinWait();
          }
          return a.compareTo(b);
        });
    writer.join();
    assertThat(list).containsExactly(1, 3, 9, 100);
  }

  /** Returns the elements, what the sort threw, and what an iterator from before it throws. */
  private static List<?> outcome(Sort sort, List<Integer> list, Comparator<Integer> order) {
    Iterator<Integer> earlier = list.iterator();
    String thrown = failure(() -> sort.apply(list, order));
    return List.of(List.copyOf(list), thrown, failure(earlier::next));
  }

  private static String failureIfChanged(Sort sort, List<Integer> list) {
    AtomicBoolean changed = new AtomicBoolean();
    Comparator<Integer> changing =
        (a, b) -> {
          if (!changed.getAndSet(true)) {
            list.remove(3);
            list.add(100);
          }
          return a.compareTo(b);
        };
    return failure(() -> sort.apply(list, changing));
  }

  private static String failure(Runnable action) {
    Throwable thrown = catchThrowable(action::run);
    return thrown == null ? "none" : thrown.getClass().getName();
  }

  @SuppressWarnings("unchecked")
  private static List<Integer> reversedView(List<Integer> list) {
    try {
      return (List<Integer>) List.class.getMethod("reversed").invoke(list);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("no List.reversed", e);
    }
  }

  /** Refuses to hold an element twice, as the lists of JavaFX and EMF do, and so sorts itself. */
  private static final class UniqueList extends ArrayList<Integer> {
    UniqueList(List<Integer> keys) {
      super(keys);
    }

    @Override
    public Integer set(int index, Integer element) {
      if (contains(element) && indexOf(element) != index) {
        throw new IllegalArgumentException("duplicate");
      }
      return super.set(index, element);
    }

    @Override
    public void replaceAll(UnaryOperator<Integer> operator) {
      for (int i = 0; i < size(); i++) {
        set(i, operator.apply(get(i)));
      }
    }
  }
}
