package io.pivotry;

import static io.pivotry.ComposerAssertions.assertRefusal;
import static io.pivotry.ComposerAssertions.assertSorts;
import static io.pivotry.ComposerAssertions.deserialize;
import static io.pivotry.ComposerAssertions.serialize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.name.Names;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import io.pivotry.api.Part;
import io.pivotry.api.PartsModule;
import io.pivotry.api.Settings;
import io.pivotry.api.Sorter;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Shortcut;
import io.pivotry.api.spi.Step;
import io.pivotry.api.spi.UnsortedRange;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.testing.Sorters;
import java.io.NotSerializableException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A part gets the very objects that its module or the application binds. */
@Tag("jdk")
class InjectionTest {
  private static final String SPEC = "pivots = 3, classifier = reporting";

  /** An application's class, which a private copy of a part must share. */
  public static final class Metrics {
    public final LongAdder steps = new LongAdder();
    public final String name;

    public Metrics(String name) {
      this.name = name;
    }
  }

  @Part(name = "reporting", description = "counts its steps")
  public static final class Reporting implements Classifier {
    private final long[] pivots;
    private final Metrics metrics;

    @Inject
    public Reporting(Settings settings, Metrics metrics) {
      this.pivots = new long[settings.pivots()];
      this.metrics = metrics;
    }

    @Override
    public void prepare(Step step) {
      metrics.steps.increment();
      Arrays.setAll(pivots, step::pivot);
    }

    @Override
    public int classify(Keys keys, long key) {
      int group = pivots.length;
      for (long pivot : pivots) {
        group -= keys.lessBit(key, pivot);
      }
      return group;
    }
  }

  /** Is bound nowhere, so Guice constructs it. It also takes a callback that a part implements. */
  public static final class Helper {
    public final Metrics metrics;

    @Inject
    public Helper(Metrics metrics) {
      this.metrics = metrics;
    }

    public void visit(Visitor visitor) {
      visitor.visit(metrics);
    }
  }

  public interface Visitor {
    void visit(Metrics metrics);
  }

  @Part(name = "visiting", description = "counts its calls through a helper")
  public static final class Visiting implements Shortcut {
    private final Helper helper;

    @Inject
    public Visiting(Helper helper) {
      this.helper = helper;
    }

    @Override
    public boolean trySort(UnsortedRange range) {
      helper.visit(
          new Visitor() {
            @Override
            public void visit(Metrics metrics) {
              metrics.steps.increment();
            }
          });
      return false;
    }
  }

  @Test
  void aDependencyOfADependencyComesFromThePartsModule() {
    Metrics metrics = new Metrics("indirect");
    Injector injector =
        Guice.createInjector(Composer.builder().addParts(parts(metrics)).buildModule());
    Sorter sorter = injector.getInstance(Composer.class).sorter("use = ybb, before = visiting");
    assertSorts(sorter);
    assertThat(metrics.steps.sum()).isEqualTo(1);
    assertThat(Sorters.specialization(sorter, KeyType.LONG).get(0)).contains("private copies");
  }

  @Part(name = "settings-only", description = "does nothing")
  public static final class SettingsOnly implements Shortcut {
    @Inject
    SettingsOnly(Settings settings) {
      Objects.requireNonNull(settings);
    }

    @Override
    public boolean trySort(UnsortedRange range) {
      return false;
    }
  }

  private static PartsModule parts(Metrics metrics) {
    return new PartsModule() {
      @Override
      protected void configure() {
        addClassifier(Reporting.class);
        addShortcut(SettingsOnly.class);
        addShortcut(Visiting.class);
        if (metrics != null) {
          bind(Metrics.class).toInstance(metrics);
        }
      }
    };
  }

  private static Composer composer(Metrics metrics) {
    return Composer.builder().addParts(parts(metrics)).build();
  }

  @ParameterizedTest
  @EnumSource(Specialization.class)
  void aPartGetsWhatItsModuleBinds(Specialization mode) {
    Metrics metrics = new Metrics("module");
    Sorter sorter = composer(metrics).sorter(SPEC + ", specialize = " + mode);
    assertSorts(sorter);
    assertThat(metrics.steps.sum()).isGreaterThan(100);
    assertThat(Sorters.specialization(sorter, KeyType.LONG).get(0))
        .contains(mode == Specialization.OFF ? "as configured" : "private copies");
  }

  @ParameterizedTest
  @EnumSource(Specialization.class)
  void aPartGetsWhatTheApplicationBinds(Specialization mode) {
    Metrics metrics = new Metrics("application");
    Config config =
        ConfigFactory.parseString("sorters.mine { " + SPEC + ", specialize = " + mode + " }");
    Injector injector =
        Guice.createInjector(
            Composer.builder().addParts(parts(null)).addConfig(config).buildModule(),
            binder -> binder.bind(Metrics.class).toInstance(metrics));
    assertSorts(injector.getInstance(Key.get(Sorter.class, Names.named("mine"))));
    assertThat(metrics.steps.sum()).isGreaterThan(100);
  }

  @Test
  void equalBlocksWithOtherBindingsAreOtherSorters() {
    Metrics first = new Metrics("first");
    Metrics second = new Metrics("second");
    assertSorts(composer(first).sorter(SPEC));
    long steps = first.steps.sum();
    assertSorts(composer(second).sorter(SPEC));
    assertThat(List.of(first.steps.sum(), second.steps.sum())).containsOnly(steps);
  }

  @Test
  void aMissingBindingIsOneLine() {
    assertRefusal(() -> composer(null).sorter(SPEC)).contains("'reporting'", "Metrics");
  }

  @Test
  void injectedObjectsAreNeverDroppedInSerialization() throws Exception {
    Composer composer = composer(new Metrics("local"));
    assertThatThrownBy(() -> serialize(composer.composition(SPEC)))
        .isInstanceOf(NotSerializableException.class)
        .hasMessageContainingAll("'reporting'", "Metrics");
    Composition plain = composer.composition("use = ybb, before = settings-only");
    assertThat(deserialize(serialize(plain))).isEqualTo(plain);
    assertSorts(plain.sorter());
  }
}
