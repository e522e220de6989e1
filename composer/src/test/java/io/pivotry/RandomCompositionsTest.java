package io.pivotry;

import io.pivotry.api.Sorter;
import io.pivotry.testing.Compositions;
import io.pivotry.testing.Compositions.Stage;
import io.pivotry.testing.Input;
import io.pivotry.testing.Input.Layout;
import io.pivotry.testing.Input.Values;
import io.pivotry.testing.Operation;
import io.pivotry.testing.Primitive;
import io.pivotry.testing.Sorters;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

/** Every operation against the JDK, over random compositions, types, offsets and lengths. */
class RandomCompositionsTest {
  private static final List<Stage> STAGES = Compositions.stages();

  @Property(seed = "1", tries = 120, shrinking = ShrinkingMode.OFF)
  void everyOperationAgreesWithTheJdk(
      @ForAll("compositions") String spec, @ForAll("inputs") Input input) {
    Sorter sorter = Pivotry.sorter(spec);
    boolean numeric = Compositions.numeric(spec);
    for (Operation operation : Operation.on(input.type())) {
      if (!(numeric && operation.needsComparator())) {
        operation.check(sorter, input);
      }
    }
  }

  @Property(seed = "2", tries = 25, shrinking = ShrinkingMode.OFF)
  void parallelSortsAgreeWithTheJdk(
      @ForAll("compositions") String spec, @ForAll("largeInputs") Input input) {
    Operation.PARALLEL.check(Pivotry.sorter(spec), input);
  }

  @Tag("vector")
  @Property(seed = "4", tries = 20, shrinking = ShrinkingMode.OFF)
  void vectorPartsAgreeWithTheJdk(
      @ForAll("vectorCompositions") String spec, @ForAll("inputs") Input input) {
    everyOperationAgreesWithTheJdk(spec, input);
  }

  @Tag("vector")
  @Property(seed = "3", tries = 1500)
  void autoAgreesWithTheJdk(@ForAll("inputs") Input input, @ForAll Operation operation) {
    List<Operation> offered = Operation.on(input.type());
    (offered.contains(operation) ? operation : Operation.RANGE).check(Sorters.warmAuto(), input);
  }

  @Provide
  Arbitrary<String> compositions() {
    return Arbitraries.randomValue(
        random -> Compositions.random(STAGES, new SplittableRandom(random.nextLong())));
  }

  @Provide
  Arbitrary<String> vectorCompositions() {
    return compositions().filter(spec -> spec.contains("simd"));
  }

  @Provide
  Arbitrary<Input> inputs() {
    return inputsOf(0, 1500);
  }

  @Provide
  Arbitrary<Input> largeInputs() {
    return inputsOf(9000, 90_000);
  }

  private static Arbitrary<Input> inputsOf(int minLength, int maxLength) {
    return Combinators.combine(
            Arbitraries.of(Primitive.class),
            Arbitraries.of(Values.class),
            Arbitraries.oneOf(Arbitraries.just(Layout.SHUFFLED), Arbitraries.of(Layout.class)),
            Arbitraries.integers()
                .between(minLength, maxLength)
                .withDistribution(RandomDistribution.uniform()),
            Arbitraries.longs())
        .as(Input::new);
  }
}
