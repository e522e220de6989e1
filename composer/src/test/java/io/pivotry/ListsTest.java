package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.Vector;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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
