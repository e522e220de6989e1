package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.pivotry.api.DoubleComparator;
import io.pivotry.api.FloatComparator;
import io.pivotry.api.IntComparator;
import io.pivotry.api.LongComparator;
import io.pivotry.api.Sorter;
import io.pivotry.testing.Input;
import io.pivotry.testing.Input.Values;
import io.pivotry.testing.Operation;
import io.pivotry.testing.Overloads;
import io.pivotry.testing.Primitive;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad arguments throw what the JDK throws, before anything moves. */
@Tag("jdk")
class ArgumentsTest {
  private static final long[] KEYS = {5, 3, 4, 1, 2};
  private static final int[][] BAD_RANGES = {
    {-1, 3},
    {0, 6},
    {3, 2},
    {6, 6},
    {-1, -1},
    {-1, -2},
    {7, 6},
    {Integer.MIN_VALUE, Integer.MAX_VALUE},
    {Integer.MAX_VALUE, Integer.MIN_VALUE}
  };

  static Stream<Named<Sorter>> sorters() {
    return Stream.of(
        Named.of("Pivotry", Overloads.facade()), Named.of("ybb", Pivotry.sorter("ybb")));
  }

  @ParameterizedTest
  @MethodSource("sorters")
  void aBadRangeThrowsWhatArraysSortThrows(Sorter sorter) {
    for (Method method : Sorter.class.getMethods()) {
      Class<?>[] types = method.getParameterTypes();
      if (types.length >= 3 && types[1] == int.class && types[2] == int.class) {
        for (int[] range : BAD_RANGES) {
          Object[] arguments = validArguments(method);
          arguments[1] = range[0];
          arguments[2] = range[1];
          Throwable jdk = catchThrowable(() -> Arrays.sort(KEYS.clone(), range[0], range[1]));
          assertRefused(sorter, method, arguments, jdk.getClass());
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("sorters")
  void nullIsRefusedExceptAsTheComparatorOfObjects(Sorter sorter) {
    for (Method method : Sorter.class.getMethods()) {
      Class<?>[] types = method.getParameterTypes();
      for (int i = 0; i < types.length; i++) {
        if (!types[i].isPrimitive() && types[i] != Comparator.class) {
          Object[] arguments = validArguments(method);
          arguments[i] = null;
          assertRefused(sorter, method, arguments, NullPointerException.class);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("sorters")
  void ranksCountsLengthsAndBuffersAreChecked(Sorter sorter) {
    for (Method method : Sorter.class.getMethods()) {
      Object[] a = validArguments(method);
      Class<?> outside = ArrayIndexOutOfBoundsException.class;
      if (method.getName().equals("select")) {
        assertRefused(sorter, method, withNumber(a, -1), outside);
        assertRefused(sorter, method, withNumber(a, KEYS.length), outside);
      } else if (method.getName().matches("partialSort")) {
        assertRefused(sorter, method, withNumber(a, -1), IllegalArgumentException.class);
        assertRefused(sorter, method, withNumber(a, KEYS.length + 1), outside);
      } else if (method.getName().matches("smallest|argsortSmallest|argsortLargest")) {
        assertRefused(sorter, method, withNumber(a, -1), IllegalArgumentException.class);
        Object all = Overloads.invoke(method, sorter, withNumber(a, KEYS.length));
        for (int count : new int[] {KEYS.length + 1, Integer.MAX_VALUE}) {
          assertThat(Overloads.invoke(method, sorter, withNumber(a, count)))
              .as("%s", method)
              .isEqualTo(all);
        }
      } else if (method.getName().equals("sortPairs")) {
        for (int length : new int[] {KEYS.length - 1, KEYS.length + 1}) {
          a[1] = Array.newInstance(a[1].getClass().componentType(), length);
          assertRefused(sorter, method, a, IllegalArgumentException.class);
        }
      } else if (a[0] instanceof Buffer) {
        a[0] = view(method.getParameterTypes()[0], ByteBuffer.allocate(64).asReadOnlyBuffer());
        assertRefused(sorter, method, a, ReadOnlyBufferException.class);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("sorters")
  void elementsWithoutANaturalOrderAreRefused(Sorter sorter) {
    Object[] mixed = {3, "2", 1};
    assertThatThrownBy(() -> sorter.sort(mixed)).isInstanceOf(ClassCastException.class);
    assertThat(mixed).containsExactly(3, "2", 1);
    for (int length : new int[] {2, 9, 500}) {
      String[] strings = new String[length];
      Arrays.setAll(strings, i -> i == length / 2 ? null : Integer.toString(length - i));
      String[] before = strings.clone();
      assertThatThrownBy(() -> sorter.sort(strings)).isInstanceOf(NullPointerException.class);
      assertThatThrownBy(() -> sorter.sort(strings, null)).isInstanceOf(NullPointerException.class);
      assertArrayEquals(before, strings);

      Comparator<String> nullsFirst = Comparator.nullsFirst(Comparator.naturalOrder());
      sorter.sort(strings, nullsFirst);
      Arrays.sort(before, nullsFirst);
      assertArrayEquals(before, strings);
    }
  }

  @ParameterizedTest
  @MethodSource("sorters")
  void everyListThatSortsItselfIsSorted(Sorter sorter) {
    List<Integer> backing = new ArrayList<>(List.of(9, 3, 2, 1, 0));
    sorter.sort(backing.subList(1, 4));
    assertThat(backing).containsExactly(9, 1, 2, 3, 0);
    for (List<Integer> list :
        List.of(
            Collections.<Integer>emptyList(),
            Collections.singletonList(1),
            Collections.synchronizedList(backing))) {
      sorter.sort(list);
      assertThat(list).isSorted();
    }
    assertThatThrownBy(() -> sorter.sort(List.of(2, 1)))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pivots=15, classifier=digit, rearranger=two-pass", "pivots=2, below={use=lsd}"})
  void aNumericCompositionRefusesEveryComparator(String spec) {
    Sorter sorter = Pivotry.sorter(spec);
    for (Operation operation : Operation.values()) {
      Input input = Input.shuffled(Primitive.LONG, Values.DENSE, 100);
      if (operation.needsComparator()) {
        assertThatThrownBy(() -> operation.check(sorter, input))
            .cause()
            .isInstanceOf(UnsupportedOperationException.class)
            .hasMessageMatching(".*'(digit|lsd)' needs numeric keys.*");
      } else {
        operation.check(sorter, input);
      }
    }
  }

  private static void assertRefused(
      Sorter sorter, Method method, Object[] arguments, Class<?> expected) {
    String before = Arrays.deepToString(arguments);
    assertThat(catchThrowable(() -> Overloads.invoke(method, sorter, arguments)))
        .as("%s with %s", method, before)
        .isExactlyInstanceOf(expected);
    assertThat(Arrays.deepToString(arguments)).as("after %s", method).isEqualTo(before);
  }

  private static Object[] withNumber(Object[] arguments, int second) {
    arguments[1] = second;
    return arguments;
  }

  private static Object[] validArguments(Method method) {
    return Stream.of(method.getParameterTypes()).map(ArgumentsTest::valid).toArray();
  }

  private static Object valid(Class<?> type) {
    String[] strings = LongStream.of(KEYS).mapToObj(Long::toString).toArray(String[]::new);
    if (Buffer.class.isAssignableFrom(type)) {
      return view(type, ByteBuffer.allocate(64));
    }
    return Stream.concat(
            Stream.of(Primitive.values()).map(primitive -> primitive.array(KEYS)),
            Stream.<Object>of(
                strings,
                Arrays.asList(strings),
                new byte[][] {{2}, {1}},
                Comparator.naturalOrder(),
                (IntComparator) Integer::compare,
                (LongComparator) Long::compare,
                (FloatComparator) Float::compare,
                (DoubleComparator) Double::compare,
                (ToIntFunction<?>) Object::hashCode,
                (ToLongFunction<?>) Object::hashCode,
                (ToDoubleFunction<?>) Object::hashCode,
                ForkJoinPool.commonPool()))
        .filter(type::isInstance)
        .findFirst()
        .orElse(0);
  }

  private static Buffer view(Class<?> type, ByteBuffer bytes) {
    return Stream.of(
            bytes.asIntBuffer(),
            bytes.asLongBuffer(),
            bytes.asFloatBuffer(),
            bytes.asDoubleBuffer())
        .filter(type::isInstance)
        .findFirst()
        .orElseThrow();
  }
}
