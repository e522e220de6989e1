package io.pivotry;

import static io.pivotry.ComposerAssertions.assertRefusal;
import static io.pivotry.ComposerAssertions.deserialize;
import static io.pivotry.ComposerAssertions.serialize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.pivotry.api.DirectSorter;
import io.pivotry.api.Part;
import io.pivotry.api.PartsModule;
import io.pivotry.api.Sorter;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Probe;
import io.pivotry.api.spi.ProbedRange;
import io.pivotry.api.spi.SmallSorter;
import io.pivotry.testing.Input;
import io.pivotry.testing.Operation;
import io.pivotry.testing.Primitive;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases that ask about the call: its size, its comparator, its data, and the keys before it. */
class CallConditionsTest {
  private static final Composer COMPOSER =
      Composer.builder()
          .addParts(
              new PartsModule() {
                @Override
                protected void configure() {
                  addSmallSorter(Telling.class);
                  addSmallSorter(Direct.class);
                  addProbe(FirstIsZero.class);
                }
              })
          .build();

  private static final String NAMED =
      """
      cases = [
        { name = short,   when.max-size = 32, use = jdk }
        { name = ordered, when { keys = object, data = presorted }, use = jdk }
        { when { min-size = 5000, data = [few-values, { type = skewed, one-in = 8 }] }, use = ips4o }
        { when { keys = object, comparator = opaque }, use = samplesort }
        { name = rest, use = pdqsort }
      ]
      """;

  private static final String BELOW =
      """
      pivots = 3, below.size = 500
      below.use.cases = [
        { name = tiny, when.max-size = 24, use = network }
        { when.data = presorted, use = insertion }
        { when.first = 3000, use = jdk }
        { name = rest, use = ybb }
      ]
      """;

  /** Says by throwing that it got a range, and of which size. */
  @Part(name = "telling", description = "throws")
  public static class Telling implements SmallSorter {
    @Override
    public void sort(Keys keys, int from, int to) {
      throw new ArithmeticException("range of " + (to - from));
    }
  }

  @Part(name = "direct", description = "throws, and takes the caller's arrays")
  public static final class Direct extends Telling implements DirectSorter {
    @Override
    public void sortNumbers(Object array, int from, int to) {
      throw new ArithmeticException("numbers");
    }

    @Override
    public <T> boolean trySort(T[] array, int from, int to, Comparator<? super T> order) {
      array[from] = null;
      throw new ArithmeticException("array");
    }

    @Override
    public <T> boolean trySort(List<T> list, Comparator<? super T> order) {
      list.set(0, null);
      throw new ArithmeticException("list");
    }
  }

  @Part(name = "first-is-zero", description = "reads one key")
  public static final class FirstIsZero implements Probe {
    @Override
    public boolean test(ProbedRange range) {
      return range.keys().get(range.from()) == 0;
    }
  }

  private static Sorter tellingIf(String when) {
    return COMPOSER.sorter("cases = [{ when { " + when + " }, use = telling }, { use = ybb }]");
  }

  private static boolean tells(Runnable sort) {
    Throwable thrown = catchThrowable(sort::run);
    assertThat(thrown == null || thrown instanceof ArithmeticException).as("%s", thrown).isTrue();
    return thrown != null;
  }

  private static Integer[] boxes(int n) {
    return new SplittableRandom(n).ints(n).boxed().toArray(Integer[]::new);
  }

  @ParameterizedTest
  @CsvSource({"9, false", "10, true", "20, true", "21, false"})
  void sizesAreInclusive(int n, boolean taken) {
    Sorter sorter = tellingIf("min-size = 10, max-size = 20");
    assertThat(tells(() -> sorter.sort(new long[n + 5], 5, n + 5))).isEqualTo(taken);
    assertThat(tells(() -> sorter.sort(boxes(n), (a, b) -> a.compareTo(b)))).isEqualTo(taken);
  }

  @ParameterizedTest
  @ValueSource(strings = {"off", "unroll"})
  void aStrangersProbeSteersCallsAndRanges(String mode) {
    String choice = "cases = [{ when.data = first-is-zero, use = telling }, { use = ybb }]";
    for (String spec : List.of(choice, "pivots = 1, below { size = 100, use." + choice + " }")) {
      Sorter sorter = COMPOSER.sorter(spec + ", specialize = " + mode);
      assertThat(tells(() -> sorter.sort(new int[] {5, 0, 3, 2}, 1, 4))).as(spec).isTrue();
      assertThat(tells(() -> sorter.sort(new int[] {0, 5, 3, 2}, 1, 4))).as(spec).isFalse();
    }
  }

  @Test
  void theComparatorIsKeyedIfItHasKeys() {
    Sorter sorter =
        COMPOSER.sorter(
            "cases = [{ when.comparator = keyed, by-keys = false, use = telling }, { use = ybb }]");
    assertThat(tells(() -> sorter.sort(boxes(99)))).isTrue();
    assertThat(tells(() -> sorter.sort(boxes(99), Comparator.comparingInt(x -> -x)))).isTrue();
    assertThat(tells(() -> sorter.sort(boxes(99), (a, b) -> b.compareTo(a)))).isFalse();
    assertThat(tells(() -> sorter.sort(new int[99]))).isFalse();
    assertThat(tells(() -> tellingIf("comparator = opaque").sort(new int[9], Integer::compare)))
        .isTrue();
  }

  @Test
  void firstCountsTheKeysOfEachType() {
    Sorter sorter = tellingIf("first = 250");
    assertThat(IntStream.range(0, 5).mapToObj(i -> tells(() -> sorter.sort(new int[100]))))
        .containsExactly(true, true, true, false, false);
    assertThat(tells(() -> sorter.sort(new long[100]))).isTrue();
  }

  @Test
  void aStrangersDirectSorterGetsTheCallersDataWhichIsRestored() {
    Sorter sorter = COMPOSER.sorter("direct");
    Integer[] array = boxes(99);
    List<Integer> list = new ArrayList<>(List.of(array));
    assertThatThrownBy(() -> sorter.sort(new short[9])).hasMessage("numbers");
    assertThatThrownBy(() -> sorter.sort(array)).hasMessage("array");
    assertThatThrownBy(() -> sorter.sort(list)).hasMessage("list");
    assertThatThrownBy(() -> sorter.sort(new int[9], Integer::compare)).hasMessage("range of 9");
    assertThat(list).containsExactly(boxes(99)).containsExactly(array);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        NAMED,
        BELOW,
        "jdk",
        "cases = [{ when.min-size = 33, use = ybb }, { use = network }]"
      })
  void everyOperationWorksAndTheTextReadsBack(String spec) throws Exception {
    Composition composition = COMPOSER.composition(spec);
    assertThat(COMPOSER.composition(composition.toString())).isEqualTo(composition);
    assertThat(deserialize(serialize(composition))).isEqualTo(composition);
    SplittableRandom random = new SplittableRandom(1);
    for (Operation operation : Operation.on(Primitive.DOUBLE)) {
      for (int n : new int[] {2, 32, 33, 700, 9000}) {
        operation.check(composition.sorter(), Input.random(Primitive.DOUBLE, n, random));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NAMED | cases.short.when.max-size = 64     | max-size = 32                  | max-size = 64
          NAMED | cases.short.when.keys = int        | when.max-size = 32             | when { keys = int, max-size = 32 }
          NAMED | cases.ordered.when.keys = null     | keys = object, data            | data
          NAMED | cases.ordered.when.data = long-run | data = presorted               | data = long-run
          NAMED | cases.short = null                 | \\{ name = short.*             | ''
          NAMED | cases.short.use = network          | 32, use = jdk                  | 32, use = network
          NAMED | cases.rest.last.below.size = 9     | use = pdqsort                  | use = pdqsort, set.last.below.size = 9
          NAMED | cases.rest.by-keys = false         | use = pdqsort                  | use = pdqsort, by-keys = false
          BELOW | cases.tiny.when.max-size = 16      | max-size = 24                  | max-size = 16
          BELOW | below.use.sampler.from = random    | use = ybb                      | use = ybb, set.sampler.from = random
          BELOW | last.below.size = 9                | use = ybb                      | use = ybb, set.below.size = 9
          BELOW | below.use.window = true            | use = insertion                | use { type = insertion, window = true }
          BELOW | below.size = 99                    | size = 500                     | size = 99
          """)
  void setIsWhatOneWouldWriteOut(String sorter, String change, String before, String after) {
    String spec = sorter.equals("NAMED") ? NAMED : BELOW;
    assertThat(COMPOSER.composition(spec + "set { " + change + " }"))
        .isEqualTo(COMPOSER.composition(spec.replaceFirst(before, after)))
        .isNotEqualTo(COMPOSER.composition(spec));
  }

  @Test
  void aComparatorThatThrowsInAProbeIsNotHeld() {
    Sorter sorter = tellingIf("data = presorted");
    Integer[] array = boxes(99);
    WeakReference<Object> reference = new WeakReference<>(array);
    try {
      sorter.sort(
          array,
          (a, b) -> {
            throw new IllegalStateException("comparing " + a + " and " + b);
          });
    } catch (IllegalStateException expected) {
      array = null;
    }
    System.gc();
    assertThat(reference.get()).isSameAs(array).isNull();
    assertThat(tells(() -> sorter.sort(new int[9]))).isTrue();
  }

  @Test
  void theBuilderNamesAndRemovesCases() {
    Composition built =
        COMPOSER
            .composeCases()
            .addCase("short", Map.of("max-size", 9), "jdk")
            .addCase("few", Map.of("data", "few-values"), "ips4o")
            .addCase(Map.of(), "ybb")
            .set("cases.short", null)
            .build();
    assertThat(built)
        .isEqualTo(
            COMPOSER.composition(
                "cases = [{ name = few, when.data = few-values, use = ips4o }, { use = ybb }]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cases = [{ when.keys = int, use = pdqsort }] ${sorters.auto.cases}",
        "cases = ${sorters.auto.cases} [{ use = pdqsort }]",
        "use = auto, set.cases.short.when.max-size = 4096"
      })
  void aListThatBuildsOnAutoMayLeaveCasesWithoutCalls(String spec) {
    Composition composition = COMPOSER.composition(spec);
    assertThat(COMPOSER.composition(composition.toString())).isEqualTo(composition);
    int[] keys = {3, 1, 2};
    composition.sorter().sort(keys);
    assertThat(keys).containsExactly(1, 2, 3);
  }

  @Test
  void aShortFormReplacesTheCaseOfAutoThatItStandsFor() {
    assertThat(COMPOSER.composition("use = auto, set.last.below.use.jdk-size = 0").toString())
        .doesNotContain("name = short", "name = native-short")
        .contains("name = opaque");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          cases = [{ when.max-size = 32, use = jdk }]                                     | size 33
          cases = [{ when.max-size = 9, use = jdk }, { when.min-size = 11, use = ybb }]   | size 10
          cases = [{ when.max-size = 9, use = jdk }, { when.keys = int, use = ybb }]      | size 10
          cases = [{ when.data = skewed, use = jdk }]                                     | size 2
          cases = [{ when.drop-in = true, use = jdk }]                                    | size 2
          cases = [{ when.first = 9, use = jdk }]                                         | size 2
          cases = [{ when.comparator = keyed, use = jdk }]                                | size 2
          pivots = 1, below { size = 99, use.cases = [{ when.max-size = 9, use = jdk }] } | size 10
          cases = [{ when.max-size = 33, use = network }, { use = ybb }]                  | takes at most 32
          cases = [{ use = ybb }, { name = late, when.max-size = 9, use = jdk }]          | case 'late' can never match
          cases = [{ when.max-size = 9, use = jdk }, { when.max-size = 8, use = jdk }, { use = ybb }] | case 2 can never match
          cases = [{ when { min-size = 9, max-size = 8 }, use = jdk }, { use = ybb }]     | min-size is above
          cases = [{ when { keys = int, comparator = keyed }, use = jdk }, { use = ybb }] | only objects have a comparator
          cases = [{ name = a, when.keys = int, use = jdk }, { name = A, use = ybb }]     | two cases are named 'a'
          cases = [{ name = "a.b", use = ybb }]                                           | words joined by hyphens
          cases = [{ when.data = skwed, use = jdk }, { use = ybb }]                       | did you mean 'skewed'
          cases = [{ when.data { type = skewed, one-in = 1 }, use = jdk }, { use = ybb }] | one-in
          cases = [{ when.max-size = -1, use = jdk }, { use = ybb }]                      | a whole number
          use = auto, set.cases.shrot = null                                              | did you mean 'short'
          use = auto, set.cases.short = 3                                                 | expected null
          use = auto, set.cases.objects = null                                            | no case is sure
          use = auto, set.cases.short.when.max-sise = 3                                   | did you mean 'max-size'
          use = auto, set.cases.short.pivots = 3                                          | no such setting
          use = ybb, set.cases.short = null                                               | no case of this sorter has a name
          """)
  void aMistakeIsOneLine(String spec, String message) {
    assertRefusal(() -> COMPOSER.sorter(spec)).contains(message);
  }

  @Test
  void explainSaysWhichCaseTakesAnInputAndWhy() {
    Integer[] shuffled = boxes(5000);
    List<Integer> appended = new ArrayList<>(Stream.of(shuffled).sorted().toList());
    Comparator<Integer> opaque = (a, b) -> a.compareTo(b);
    assertThat(Pivotry.explain(new int[5]))
        .containsPattern("'short'.* is taken")
        .contains("to jdk");
    assertThat(Pivotry.explain(appended)).contains("long-run says yes", "a single run");
    appended.addAll(List.of(boxes(50)));
    assertThat(Pivotry.explain(appended, opaque)).contains("presorted says yes", "to jdk");
    assertThat(Pivotry.explain(shuffled, opaque)).containsPattern("'opaque'.* is taken");
    assertThat(Pivotry.explain(shuffled))
        .containsPattern("'opaque'.* another comparator")
        .contains("by their keys");
    assertThat(shuffled).containsExactly(boxes(5000));
    assertThatThrownBy(() -> Pivotry.explain("keys")).hasMessageContaining("java.lang.String");
  }
}
