package io.pivotry;

import static io.pivotry.ComposerAssertions.assertRefusal;
import static io.pivotry.ComposerAssertions.assertSorts;
import static io.pivotry.ComposerAssertions.deserialize;
import static io.pivotry.ComposerAssertions.serialize;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.api.ComparisonTree;
import io.pivotry.api.SampleVector;
import io.pivotry.api.spi.Classifier;
import io.pivotry.internal.config.Catalog;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompositionTest {
  private final Composer composer = Composer.create();

  @Test
  void theBuilderSaysWhatABlockSays() {
    Composition built =
        composer
            .compose(3)
            .sampler(SampleVector.of(0, 1, 1, 0))
            .classifier(ComparisonTree.ofPreorder(1, 3, 2))
            .rearranger("two-pass", Map.of("store", false))
            .below(500, "kushagra")
            .specialize(Specialization.ISOLATE)
            .patterns(true)
            .build();
    assertThat(built)
        .isEqualTo(
            composer.composition(
                """
                pivots = 3
                sampler { type = t-vector, t = [0, 1, 1, 0] }
                classifier { type = fixed, tree = [1, 3, 2] }
                rearranger { type = two-pass, store = false }
                below { size = 500, use = kushagra }
                specialize = isolate
                patterns = true
                """))
        .isNotEqualTo(composer.compose(3).build());
    assertThat(composer.compose(3).build()).isEqualTo(composer.composition("pivots = 3"));
  }

  @Test
  void optionsMayBeListsOrArrays() {
    Composition expected = composer.compose(1).sampler(SampleVector.of(1, 2)).build();
    for (Object t : List.of(new int[] {1, 2}, List.of(1, 2), "[1, 2]")) {
      assertThat(composer.compose(1).sampler("t-vector", Map.of("t", t)).build())
          .isEqualTo(expected);
    }
    var weights = Map.of("weights", new double[] {0.25, 0.75});
    assertThat(composer.compose(1).classifier("optimal-tree", weights).build().toString())
        .contains("weights = [0.25, 0.75]");
  }

  @Test
  void theBuilderRefusesWhatABlockRefuses() {
    assertRefusal(() -> composer.compose(0).build()).startsWith("pivots: expected");
    assertRefusal(() -> composer.compose(3).rearranger("exchnage").build())
        .endsWith("did you mean 'exchange'?");
    assertRefusal(() -> composer.compose(3).classifier(ComparisonTree.balanced(4)).build())
        .contains("classifier.tree: expected a preorder list of 3 pivots");
    assertRefusal(() -> composer.compose(3).classifier(Classifier.class))
        .endsWith("Classifier has no @Part annotation");
  }

  @Test
  void anUnregisteredClassSurvivesNestingAndSerialization() throws Exception {
    Composition inner = composer.compose(2).classifier(OwnParts.Scan.class).build();
    Composition outer = composer.compose(7).below(200, inner).build();
    Composition copy = (Composition) deserialize(serialize(outer));
    assertThat(copy).isEqualTo(outer).hasSameHashCodeAs(outer);
    assertThat(copy.toString()).contains("classifier = scan");
    assertSorts(copy.sorter());
  }

  @Test
  void everySorterReadsBackFromItsTextAndItsSerialForm() throws Exception {
    Path file = Path.of(getClass().getResource("release-1.0.conf").toURI());
    Composer stored = Composer.builder().addConfig(file).build();
    Catalog catalog = Catalog.load(List.of(file), List.of());
    for (String name : stored.sorterNames()) {
      Composition composition = stored.composition(name);
      assertThat(composer.composition(composition.toString())).isEqualTo(composition);
      assertThat(composer.composition(Catalog.toConfig(catalog.recipe(name))))
          .isEqualTo(composition);
      byte[] bytes = serialize(composition);
      assertThat(deserialize(bytes)).isEqualTo(composition);
      assertThat(new String(bytes, ISO_8859_1)).doesNotContain("internal");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "null",
        "true",
        "include",
        "007",
        "1.0",
        "1e3",
        "-",
        "1-2",
        "1.2.3",
        "a.b",
        "a b",
        "a, b",
        "[1,2]",
        "[1, 02]",
        "[[1], []]",
        "[",
        "${x}",
        "# //",
        "\"}\n{\\",
        "é",
        "1E400",
        "truely"
      })
  void anyOptionTextReadsBack(String text) {
    Composer own = Composer.builder().addParts(new OwnParts()).build();
    Composition composition = own.compose(1).classifier("scan", Map.of("note", text)).build();
    assertThat(own.composition(composition.toString())).isEqualTo(composition);
  }
}
