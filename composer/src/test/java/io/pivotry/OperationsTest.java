package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.pivotry.api.Sorter;
import io.pivotry.internal.ops.ColdAuto;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.testing.Input;
import io.pivotry.testing.Input.Layout;
import io.pivotry.testing.Input.Values;
import io.pivotry.testing.Operation;
import io.pivotry.testing.Overloads;
import io.pivotry.testing.Primitive;
import io.pivotry.testing.Sorters;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every operation of every preset, on every type that has it. */
@Tag("vector")
class OperationsTest {
  @ParameterizedTest
  @MethodSource(Sorters.ALL)
  void everyOperationAgreesWithTheJdk(Sorter sorter) {
    SplittableRandom random = new SplittableRandom(1);
    for (Primitive type : Primitive.values()) {
      for (Operation operation : Operation.on(type)) {
        for (int length : new int[] {0, 1, 2, random.nextInt(3, 70), random.nextInt(70, 700)}) {
          operation.check(sorter, Input.random(type, length, random));
        }
      }
    }
  }

  static Stream<Arguments> presetsAndTheirConfigs() {
    Composer composer = Composer.create();
    // The text of auto has its cases only once something in them is set.
    return Sorters.presets()
        .map(
            preset ->
                arguments(
                    preset,
                    composer.composition(
                        preset.getName().replace("auto", "use = auto, set.before = [runs]"))));
  }

  /**
   * A stage gets only the ranges above some size, so the lengths lie just above each size that the
   * config names. The keys are too varied for a shortcut to finish them.
   */
  @ParameterizedTest(name = "{0}")
  @MethodSource("presetsAndTheirConfigs")
  void everyStageOfAPresetIsReached(Sorter sorter, Composition config) {
    int[] sizes =
        Pattern.compile("size = (\\d{1,6})\\b")
            .matcher(config.toString())
            .results()
            .mapToInt(size -> Integer.parseInt(size.group(1)))
            .distinct()
            .toArray();
    assertThat(sizes).isNotEmpty();
    for (int size : sizes) {
      for (Primitive type : Primitive.WIDE) {
        Input input = Input.shuffled(type, Values.ANY_BITS, size + 3);
        Operation.checkRange(sorter, input, 1, size + 2);
        Operation.SELECT.check(sorter, input);
      }
      // These two leave out up to 70 keys at each end.
      Input input = Input.shuffled(Primitive.INT, Values.ANY_BITS, size + 141);
      Operation.PRIMITIVE_COMPARATOR.check(sorter, input);
      Operation.OBJECTS.check(sorter, input);
    }
  }

  @ParameterizedTest
  @MethodSource(Sorters.AUTO)
  void autoSortsEveryShape(Sorter auto) {
    SplittableRandom random = new SplittableRandom(2);
    for (Primitive type : Primitive.values()) {
      for (Values values : Values.values()) {
        for (Layout layout : Layout.values()) {
          for (int length : new int[] {random.nextInt(300), random.nextInt(300, 4000)}) {
            Operation.RANGE.check(auto, new Input(type, values, layout, length, random.nextLong()));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void autoHandlesLargeInput(Primitive type) {
    SplittableRandom random = new SplittableRandom(3);
    Sorter auto = Sorters.warmAuto();
    for (Values values : Values.values()) {
      Operation.RANGE.check(auto, Input.shuffled(type, values, random.nextInt(70_000, 150_000)));
    }
    for (Operation operation : Operation.on(type)) {
      operation.check(auto, Input.random(type, random.nextInt(9000, 20_000), random));
    }
  }

  @Test
  void autoSortsWhileItChangesTiers() {
    ComposedSorter auto = ColdAuto.create();
    Primitive keys = Primitive.DOUBLE;
    Operation operation = Operation.RANGE;
    operation.check(auto, Input.shuffled(keys, Values.SOME_EXTREMES, 100_000));
    operation.check(auto, Input.shuffled(keys, Values.ANY_BITS, 300_000));
    CompletableFuture<Void> warmUp = CompletableFuture.runAsync(() -> auto.warmUp(KeyType.DOUBLE));
    SplittableRandom random = new SplittableRandom(4);
    for (int i = 0; i < 200 && !warmUp.isDone(); i++) {
      operation.check(auto, Input.random(keys, 5000, random));
    }
    warmUp.join();
    operation.check(auto, Input.shuffled(keys, Values.SOME_EXTREMES, 5000));
  }

  @Test
  void theFacadeHasEveryOperationOfASorter() throws NoSuchMethodException {
    for (Method method : Sorter.class.getMethods()) {
      Method twin = Pivotry.class.getMethod(method.getName(), method.getParameterTypes());
      assertThat(twin.toGenericString())
          .isEqualTo(
              method
                  .toGenericString()
                  .replaceFirst("abstract|default", "static")
                  .replace(Sorter.class.getName(), Pivotry.class.getName()));
    }
  }

  @Test
  void everyOverloadOfTheFacadeAgreesWithTheJdk() {
    Set<Method> called = new HashSet<>();
    Sorter facade = Overloads.facade();
    Sorter recorder =
        Overloads.sorter(
            "Pivotry",
            (method, arguments) -> {
              called.add(method);
              return Overloads.invoke(method, facade, arguments);
            });
    SplittableRandom random = new SplittableRandom(5);
    for (Primitive type : Primitive.values()) {
      for (Operation operation : Operation.on(type)) {
        for (int length = 5; length < 100; length += 4) {
          operation.check(recorder, Input.random(type, length, random));
        }
      }
    }
    assertThat(Sorter.class.getMethods()).isSubsetOf(called);
  }
}
