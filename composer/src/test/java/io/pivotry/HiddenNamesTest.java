package io.pivotry;

import static io.pivotry.ComposerAssertions.assertSorts;
import static io.pivotry.ComposerAssertions.deserialize;
import static io.pivotry.ComposerAssertions.serialize;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.typesafe.config.ConfigFactory;
import io.pivotry.api.Part;
import io.pivotry.api.PartsModule;
import io.pivotry.api.spi.Shortcut;
import io.pivotry.api.spi.UnsortedRange;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.plan.PartSpec;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's sorter or part hides a built-in one of the same name, and the presets keep theirs. */
class HiddenNamesTest {
  private static final Composer PLAIN = Composer.create();

  private static final PartsModule OWN_PARTS =
      new PartsModule() {
        @Override
        protected void configure() {
          addClassifier(OwnCdf.class);
          addClassifier(OwnFixed.class);
          addShortcut(OwnRuns.class);
        }
      };

  @Part(name = "cdf", description = "has the name of a built-in part")
  public static final class OwnCdf extends OpenPartsTest.OneGroup {}

  @Part(name = "fixed", description = "has the name of the default")
  public static final class OwnFixed extends OpenPartsTest.OneGroup {}

  @Part(name = "runs", description = "has the name of a part of auto")
  public static final class OwnRuns implements Shortcut {
    @Override
    public boolean trySort(UnsortedRange range) {
      return false;
    }
  }

  private static List<Class<?>> parts(Composition composition) {
    return ((ComposedSorter) composition.sorter())
        .recipe().plan().parts().stream().<Class<?>>map(PartSpec::type).toList();
  }

  static Stream<String> builtInSorters() {
    return Stream.concat(PLAIN.sorterNames().stream(), Stream.of("heap", "insertion", "jdk"));
  }

  @ParameterizedTest
  @MethodSource("builtInSorters")
  void everyBuiltInSorterCanBeHidden(String name) {
    Composer composer =
        Composer.builder()
            .addConfig(ConfigFactory.parseString("sorters." + name + " { pivots = 6 }"))
            .build();
    assertThat(parts(composer.composition(name))).isEqualTo(parts(PLAIN.composition("pivots = 6")));
    for (String other : List.of("built-in." + name, "exchange-4", "samplesort", "auto")) {
      if (!other.equals(name)) {
        Composition kept = composer.composition(other);
        assertThat(parts(kept)).as(other).isEqualTo(parts(PLAIN.composition(other)));
        assertThat(composer.composition(kept.toString())).as(other).isEqualTo(kept);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "learned",
        "auto",
        "pivots = 3, patterns = true",
        "use = learned, set.pivots = 31",
        "use = auto, set.last.below.size = 20",
        "pivots = 3, classifier = built-in.fixed"
      })
  void presetsAndDefaultsKeepTheBuiltInParts(String spec) throws Exception {
    Composer composer = Composer.builder().addParts(OWN_PARTS).build();
    Composition kept = composer.composition(spec);
    assertThat(parts(kept)).isEqualTo(parts(PLAIN.composition(spec)));
    assertThat(composer.composition(kept.toString())).isEqualTo(kept);
    assertThat(deserialize(serialize(kept))).isEqualTo(kept);
  }

  @Test
  void oneCompositionMayHaveBothPartsOfAName() throws Exception {
    Composition both =
        Composer.builder()
            .addParts(OWN_PARTS)
            .build()
            .composition("pivots = 1, classifier = cdf, below = learned");
    assertThat(parts(both)).contains(OwnCdf.class).containsAll(parts(PLAIN.composition("learned")));
    assertThat(deserialize(serialize(both))).isEqualTo(both);
  }

  @Test
  void anInjectorMakesEveryPresetWhateverIsHidden() {
    Injector injector =
        Guice.createInjector(
            com.google.inject.Stage.PRODUCTION, Composer.builder().buildModule(), OWN_PARTS);
    assertSorts(injector.getInstance(Composer.class).sorter("pivots = 1, classifier = cdf"));
  }
}
