package io.pivotry;

import static io.pivotry.ComposerAssertions.assertRefusal;
import static io.pivotry.ComposerAssertions.assertSorts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.name.Names;
import com.typesafe.config.ConfigFactory;
import io.pivotry.api.Sorter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComposerTest {
  private static final String OWN = "sorters.own { pivots = 4, classifier = scan }";

  @Test
  void ignoresAnApplicationsOtherKeys() {
    assertSorts(with("pid = 1, PID = 2, sorters.mine = kushagra").build().sorter("mine"));
  }

  @Test
  void readsTheConfigOfTheFirstRelease() throws Exception {
    Path file = Path.of(getClass().getResource("release-1.0.conf").toURI());
    Composer composer = Composer.builder().addConfig(file).build();

    var names = new HashSet<>(composer.sorterNames());
    Composer.create().sorterNames().forEach(names::remove);
    assertThat(names).hasSize(12);
    for (String name : names) {
      assertSorts(composer.sorter("use = " + name + ", specialize = off"));
    }
    assertThat(composer.composition("alias"))
        .hasToString(
            "pivots = 5, sampler = { type = t-vector, t = [0, 1, 2, 2, 1, 0] },"
                + " classifier = { type = fixed, tree = extremal }, rearranger = exchange,"
                + " below = { size = 500, use = { pivots = 3, sampler = first, classifier = fixed,"
                + " rearranger = exchange, below = { size = 16, use = insertion } } },"
                + " specialize = unroll, patterns = false");
  }

  @Test
  void sortersMayNameWhatIsAddedLater() {
    Composer composer =
        with("sorters.outer { pivots = 2, below = own }")
            .addConfig(ConfigFactory.parseString(OWN))
            .addParts(new OwnParts())
            .build();
    assertThat(composer.sorterNames()).startsWith("auto").contains("kushagra", "outer", "own");
    assertSorts(composer.sorter("outer"));
  }

  @Test
  void aLaterDefinitionReplacesAnEarlierOneWhole(@TempDir Path dir) throws Exception {
    Path later = Files.writeString(dir.resolve("later.conf"), "sorters.MINE { pivots = 2 }");
    Composer composer =
        with("sorters.mine { pivots = 3, rearranger = lomuto }").addConfig(later).build();
    assertThat(composer.composition("mine")).isEqualTo(composer.composition("pivots = 2"));
  }

  @Test
  void anApplicationsOtherKeysAreIgnoredButCanBeSubstituted() {
    Composer composer = with("app.k = 6, sorters.mine.pivots = ${app.k}").build();
    assertThat(composer.composition("mine")).isEqualTo(composer.composition("pivots = 6"));
    assertThat(with("app.k = 6").build().sorterNames()).isEqualTo(Composer.create().sorterNames());
  }

  @Test
  void aBuiltComposerDoesNotChangeWithItsBuilder() {
    Composer.Builder builder = Composer.builder();
    Composer before = builder.build();
    builder.addParts(new OwnParts());
    assertRefusal(() -> before.sorter("pivots = 2, classifier = scan"))
        .contains("unknown classifier 'scan'");
  }

  @Test
  void bindsNamedSortersWithTheInjectorsOwnParts() {
    Injector injector = Guice.createInjector(with(OWN).buildModule(), new OwnParts());

    assertSorts(injector.getInstance(Key.get(Sorter.class, Names.named("own"))));
    assertThat(injector.getInstance(Key.get(Composition.class, Names.named("auto"))))
        .isEqualTo(Composer.create().composition("auto"));
    assertThat(injector.getInstance(Composer.class).composition("own").toString())
        .contains("classifier = scan");
  }

  @Test
  void anInjectorMayHaveNoPartsOrTheComposersAgain() {
    Injector bare = Guice.createInjector(Composer.builder().buildModule());
    assertThat(bare.getInstance(Composer.class).sorterNames()).contains("kushagra");
    Injector twice =
        Guice.createInjector(with(OWN).addParts(new OwnParts()).buildModule(), new OwnParts());
    assertThat(twice.getInstance(Composer.class).sorterNames()).contains("own");
  }

  @Test
  void aMistakeStopsTheInjectorFromBeingCreated() {
    assertThatThrownBy(() -> Guice.createInjector(with(OWN).buildModule()))
        .isInstanceOf(CreationException.class)
        .cause()
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("own.classifier: unknown classifier 'scan'");
  }

  private static Composer.Builder with(String config) {
    return Composer.builder().addConfig(ConfigFactory.parseString(config));
  }
}
