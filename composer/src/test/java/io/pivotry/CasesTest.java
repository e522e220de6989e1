package io.pivotry;

import static io.pivotry.ComposerAssertions.assertRefusal;
import static io.pivotry.ComposerAssertions.deserialize;
import static io.pivotry.ComposerAssertions.serialize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import io.pivotry.api.Sorter;
import io.pivotry.internal.auto.AutoRecipe;
import io.pivotry.internal.config.Catalog;
import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Condition;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import io.pivotry.internal.plan.Situation;
import io.pivotry.testing.ChildJvm;
import io.pivotry.testing.Input;
import io.pivotry.testing.Operation;
import io.pivotry.testing.Overloads;
import io.pivotry.testing.Primitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys {@code cases}, {@code before} and {@code set}, and {@code -Dpivotry.config}. */
@Tag("jdk")
class CasesTest {
  private static final Composer COMPOSER = Composer.create();
  private static final Catalog CATALOG = Catalog.builtIn();
  private static final String BY_TYPE =
      """
      cases = [
        { when { keys = [int, float], simd = [none, jdk, vector] }, use = ybb }
        { when { keys = object }, use = ips4o }
        { when.keys = [int, byte], pivots = 2, before = runs }
        { use = learned }
      ]
      """;

  private static Plan plan(String spec, KeyType type) {
    return CATALOG.recipe(spec).resolve(type).plan();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      INT        | ybb
      INT_BUFFER | ybb
      OBJECT     | ips4o
      COMPARED   | ips4o
      BYTE       | pivots = 2, before = runs
      LONG       | learned
      COUNTED    | learned
      """)
  void theFirstCaseThatMatchesIsTaken(KeyType type, String expected) {
    assertThat(plan(BY_TYPE, type)).isEqualTo(CATALOG.recipe(expected).plan());
  }

  @Test
  void selectionTakesTheCasesThatAreForIt() {
    String spec =
        "cases = [{ when.operation = select, use = classic }, { when.operation = sort, use = ybb }]";
    assertThat(plan(spec, KeyType.INT)).isEqualTo(CATALOG.recipe("ybb").plan());
    ToLongFunction<String> comparisons =
        name -> {
          long[] count = {0};
          Integer[] keys = new SplittableRandom(1).ints(5000).boxed().toArray(Integer[]::new);
          Pivotry.sorter(name)
              .select(
                  keys,
                  100,
                  (a, b) -> {
                    count[0]++;
                    return a.compareTo(b);
                  });
          return count[0];
        };
    assertThat(comparisons.applyAsLong(spec))
        .isEqualTo(comparisons.applyAsLong("classic"))
        .isNotEqualTo(comparisons.applyAsLong("ybb"));
  }

  @Test
  void keysWithoutACaseAreRefusedUntouched() {
    int[] keys = {2, 1};
    assertThatThrownBy(() -> Pivotry.sorter("cases = [{ when.keys = long, use = ybb }]").sort(keys))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContainingAll("no case", "int");
    assertThat(keys).containsExactly(2, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        BY_TYPE,
        "use = auto, set { before = [runs], last.below.use = network }",
        "use = auto, before = []",
        "use = auto, set.last.below.use.before = [runs]",
        "pivots = 1, below.use { use = insertion, before = runs }, set.below.use.window = true",
        "use = kushagra, before = [{ type = runs, max-runs = 3 }, counting-sort]",
        "pivots = 3, below = auto, set.last.below.size = 9",
        "pivots = 3, below { size = 99, use { use = heap, before = runs } }",
        "pivots = 3, below.use.cases = [{ when.keys = long, use = network }, { use = heap }]"
      })
  void aCompositionSortsAndReadsBackFromItsTextAndSerialForm(String spec) throws Exception {
    Composition composition = COMPOSER.composition(spec);
    assertThat(COMPOSER.composition(composition.toString())).isEqualTo(composition);
    assertThat(deserialize(serialize(composition))).isEqualTo(composition);
    for (Operation operation : List.of(Operation.SORT, Operation.SELECT, Operation.OBJECTS)) {
      operation.check(
          composition.sorter(), Input.shuffled(Primitive.LONG, Input.Values.DENSE, 3000));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      use = ybb, patterns = true                              | use = ybb, before = [runs, outliers]
      pivots = 9, classifier = digit, patterns = true         | pivots = 9, classifier = digit, before = [runs, outliers, counting-sort]
      use = pdqsort, patterns = true                          | pdqsort
      use = pdqsort, set.patterns = false                     | use = pdqsort, before = []
      use = ybb, set { below.size = 9, specialize = off }     | ${sorters.ybb} { below.size = 9, specialize = off }
      use = exchange-4, set.last.classifier.tree = extremal   | ${sorters.exchange-4} { below.use = ${sorters.kushagra} { classifier.tree = extremal } }
      use = classic, set.classifier = digit                   | ${sorters.classic} { classifier = digit, sampler = null }
      pivots = 9, below { size = 9999, use = lsd }, set.below.use = insertion | pivots = 9, below { size = 24, use = insertion }
      use = auto, set {}                                      | auto
      """)
  void aShortFormIsWhatOneWouldWriteOut(String brief, String full) {
    String spec = full.startsWith("$") ? "use = " + full : full;
    spec += full.contains("specialize") ? ", specialize = off" : "";
    assertThat(COMPOSER.composition(brief)).isEqualTo(COMPOSER.composition(spec));
  }

  @Test
  void setChangesEveryCaseThatHasThePath() {
    String spec = "use = auto, set { before = [runs], last.below.use = network, sampler.gap = 5 }";
    List<Case> cases = ((Plan.Cases) CATALOG.recipe(spec).plan()).cases();
    List<Case> ofAuto = ((Plan.Cases) AutoRecipe.get().plan()).cases();
    assertThat(cases).map(Case::name).isEqualTo(ofAuto.stream().map(Case::name).toList());
    assertThat(cases)
        .filteredOn(Case::isDirect)
        .isEqualTo(ofAuto.stream().filter(Case::isDirect).toList());
    for (Case each : cases.stream().filter(each -> !each.isDirect()).toList()) {
      assertThat(each.plan().before()).map(PartSpec::name).containsExactly("runs");
      if (each.plan() instanceof Plan.Stage stage) {
        assertThat(stage.parts()).map(PartSpec::name).endsWith("network");
        assertThat(
                stage.sampler() == null ? "5" : stage.sampler().options().getOrDefault("gap", "5"))
            .isEqualTo("5");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      cases = []                                      | at least one case
      cases = [ybb]                                   | expected a block
      cases = [{ when.key = int, use = ybb }]         | did you mean 'keys'
      cases = [{ when.keys = lung, use = ybb }]       | did you mean 'long'
      cases = [{ when.keys = [], use = ybb }]         | at least one value
      cases = [{ use = network }]                     | can only stand in 'below'
      cases = [{ use = ybb, specialize = off }]       | outermost block
      cases = [{ use = ybb }], pivots = 2             | beside 'cases'
      use = ybb, when.keys = int                      | unknown key 'when'
      use = ybb, before = [rnus]                      | did you mean 'runs'
      use = ybb, before = [counting-sort, runs]       | must come after
      use = ybb, before { type = runs, max-runs = 0 } | max-runs
      use = ybb, set.pivot = 3                        | did you mean 'pivots'
      use = ybb, set.below.use.pivots = 3             | no such setting
      use = auto, set.rearranger = lomuto             | in the case '
      """)
  void aMistakeIsOneLine(String spec, String message) {
    assertRefusal(() -> COMPOSER.sorter(spec)).contains(message);
  }

  @Test
  void aCycleThroughSetIsRefused() {
    Config config =
        ConfigFactory.parseString(
            """
     sorters.a = "use = kushagra, set { below.use = ${sorters.a} }"
     """);
    assertRefusal(() -> Composer.builder().addConfig(config).build()).contains("cycle");
  }

  @Test
  void autoStandsInOnlyForTheKeysThatTheDefaultCannotSort() {
    String simd = Condition.SIMD.valueIn(Situation.steady(KeyType.INT));
    Recipe recipe =
        AutoRecipe.asFallbackFor(
            CATALOG.recipe(
                "cases = [{ when { keys = [int, object], simd = [none, "
                    + simd
                    + "] }, use = learned }]"));
    assertThat(recipe.resolve(KeyType.INT)).isEqualTo(CATALOG.recipe("learned"));
    for (KeyType type : List.of(KeyType.LONG, KeyType.OBJECT)) {
      assertThat(recipe.resolve(type)).isEqualTo(AutoRecipe.get().resolve(type));
    }
  }

  @Test
  void theBuilderHasEveryKey() {
    Composition adaptive =
        COMPOSER
            .compose("kushagra")
            .before("runs")
            .addBefore("outliers", Map.of("one-in", 9))
            .build();
    assertThat(
            COMPOSER
                .composeCases()
                .addCase(Map.of("keys", List.of("int", "long")), adaptive)
                .addCase(Map.of(), "ybb")
                .set("below.size", 9)
                .build())
        .isEqualTo(
            COMPOSER.composition(
                """
            cases = [
              { when.keys = [long, int], use = kushagra, before = [runs, { type = outliers, one-in = 9 }] }
              { use = ybb }
            ]
            set.below.size = 9
            """));
  }

  @Test
  void whatTheFacadeLoadsIsWhatAutoConfSays() {
    assertThat(CATALOG.recipe("use = ${sorters.auto}")).isEqualTo(AutoRecipe.get());
  }

  @Test
  void thePropertyNamesSortersAndTheDefault(@TempDir Path directory) throws Exception {
    Path file =
        Files.writeString(
            directory.resolve("my.conf"),
            """
        sorters.mine.use = ybb
        sorters.default.cases = [{ when { keys = int, simd = vector }, use = learned }, { when.keys = object, use = classic }]
        """);
    assertThat(ChildJvm.run(UsesProperty.class, "-Dpivotry.config=" + file))
        .contains("as classic: true", "as ybb: true", "[1, 2]");
    assertThat(
            ChildJvm.run(UsesProperty.class, "-Dpivotry.config=" + directory.resolve("none.conf")))
        .containsPattern("refused: .*none.conf");
  }

  static final class UsesProperty {
    public static void main(String[] args) {
      try {
        System.out.println(
            "as classic: "
                + (comparisons(Overloads.facade()) == comparisons(Pivotry.sorter("classic"))));
        System.out.println("as ybb: " + Pivotry.sorter("mine").equals(Pivotry.sorter("ybb")));
        long[] withoutCase = {2, 1};
        Pivotry.sort(withoutCase);
        System.out.println(Arrays.toString(withoutCase));
      } catch (ConfigException e) {
        System.out.println("refused: " + e.getMessage());
      }
    }

    private static long comparisons(Sorter sorter) {
      long[] count = {0};
      sorter.sort(
          new SplittableRandom(1).ints(5000).toArray(),
          (a, b) -> {
            count[0]++;
            return Integer.compare(a, b);
          });
      return count[0];
    }

    private UsesProperty() {}
  }
}
