package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.testing.Overloads;
import io.pivotry.testing.Primitive;
import io.pivotry.testing.Sorters;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program can replace {@code Arrays.} by {@code Pivotry.} wherever it sorts. */
@Tag("jdk")
class DropInTest {
  /** A cold {@code auto} leaves its keys to the JDK, which would then be compared with itself. */
  @BeforeAll
  static void warmUp() {
    Sorters.warmAuto();
  }

  static Stream<Method> sortsOfTheJdk() {
    return Stream.of(Arrays.class.getMethods())
        .filter(method -> method.getName().matches("sort|parallelSort"));
  }

  @ParameterizedTest
  @MethodSource("sortsOfTheJdk")
  void hasTheSameSignatureAndResult(Method jdk) throws NoSuchMethodException {
    Method ours = Pivotry.class.getMethod(jdk.getName(), jdk.getParameterTypes());
    assertThat(ours.toGenericString().replace("io.pivotry.Pivotry", "java.util.Arrays"))
        .isEqualTo(jdk.toGenericString());
    for (int n : new int[] {50, 5000, 80_000}) {
      Object[] expected = arguments(jdk, n);
      Object[] actual = arguments(jdk, n);
      Overloads.invoke(jdk, null, expected);
      Overloads.invoke(ours, null, actual);
      assertThat(Objects.deepEquals(expected[0], actual[0])).as("n = %s", n).isTrue();
    }
  }

  /** Returns an array, and as far as the method takes them, an inner range and a comparator. */
  private static Object[] arguments(Method method, int n) {
    long[] keys = new Random(n).longs(n).toArray();
    Object array =
        Stream.of(Primitive.values())
            .map(type -> type.array(keys))
            .filter(method.getParameterTypes()[0]::isInstance)
            .findFirst()
            .orElseGet(() -> LongStream.of(keys).boxed().toArray(Long[]::new));
    List<Object> arguments = new ArrayList<>(List.of(array));
    if (method.getParameterCount() >= 3) {
      arguments.addAll(List.of(7, n - 5));
    }
    if (method.getParameterCount() > arguments.size()) {
      arguments.add(Comparator.<Long>comparingLong(key -> key % 100));
    }
    return arguments.toArray();
  }
}
