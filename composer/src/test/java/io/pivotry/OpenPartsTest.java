package io.pivotry;

import static io.pivotry.ComposerAssertions.assertRefusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pivotry.api.Part;
import io.pivotry.api.PartsModule;
import io.pivotry.api.Sorter;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Shortcut;
import io.pivotry.api.spi.Step;
import io.pivotry.api.spi.UnsortedRange;
import io.pivotry.testing.Input;
import io.pivotry.testing.Operation;
import io.pivotry.testing.Primitive;
import io.pivotry.testing.Sorters;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The driver's guarantees hold for a stranger's shortcuts and classifiers that choose groups. */
@Tag("jdk")
class OpenPartsTest {
  private static final Composer COMPOSER =
      Composer.builder()
          .addParts(
              new PartsModule() {
                @Override
                protected void configure() {
                  addClassifier(OneGroup.class);
                  addClassifier(Lopsided.class);
                  addShortcut(Halves.class);
                  addShortcut(Minimum.class);
                  addShortcut(Idle.class);
                }
              })
          .build();

  @Part(name = "one-group", description = "puts all keys in the same group")
  public static class OneGroup implements Classifier {
    @Override
    public int maxGroups() {
      return 5;
    }

    @Override
    public void prepare(Step step) {}

    @Override
    public int classify(Keys keys, long key) {
      return 3;
    }
  }

  @Part(name = "lopsided", description = "splits off the copies of the smallest key")
  public static final class Lopsided implements Classifier {
    private long least;

    @Override
    public int maxGroups() {
      return 2;
    }

    @Override
    public void prepare(Step step) {
      least = step.keys().get(step.from());
      for (int i = step.from(); i < step.to(); i++) {
        least = step.keys().min(least, step.keys().get(i));
      }
    }

    @Override
    public int classify(Keys keys, long key) {
      return keys.lessBit(least, key);
    }

    @Override
    public boolean finished(int group) {
      return group == 0;
    }
  }

  @Part(name = "halves", description = "has each half sorted, and then passes the range on")
  public static final class Halves implements Shortcut {
    @Override
    public boolean trySort(UnsortedRange range) {
      int middle = (range.from() + range.to()) >>> 1;
      range.sortNow(range.from(), middle);
      range.sortNow(middle, range.to());
      return false;
    }
  }

  @Part(name = "minimum", description = "places one key of every range")
  public static final class Minimum implements Shortcut {
    @Override
    public boolean trySort(UnsortedRange range) {
      Keys keys = range.keys();
      for (int i = range.from() + 1; i < range.to(); i++) {
        if (keys.less(keys.get(i), keys.get(range.from()))) {
          keys.swap(i, range.from());
        }
      }
      range.sortLater(range.from() + 1, range.to());
      return true;
    }

    @Override
    public boolean everyRange() {
      return true;
    }
  }

  @Part(name = "idle", description = "claims every range, and leaves all of it for later")
  public static final class Idle implements Shortcut {
    @Override
    public boolean trySort(UnsortedRange range) {
      range.sortLater(range.from(), range.to());
      return true;
    }

    @Override
    public boolean everyRange() {
      return true;
    }
  }

  static List<String> specs() {
    return List.of(
        "pivots = 3, classifier = one-group, rearranger = two-pass",
        "pivots = 1, classifier = one-group, rearranger = exchange, specialize = off",
        "pivots = 1, classifier = lopsided, rearranger = block-hoare",
        "use = kushagra, before = [halves, runs]",
        "use = exchange-4, before = minimum",
        "use = classic, before = [runs, idle]",
        "pivots = 7, below { size = 300, use { use = heap, before = [halves, minimum] } }");
  }

  @ParameterizedTest
  @MethodSource("specs")
  void everyOperationAgreesWithTheJdk(String spec) {
    Sorter sorter = COMPOSER.sorter(spec);
    SplittableRandom random = new SplittableRandom(spec.hashCode());
    for (Operation operation : Operation.values()) {
      for (int length : new int[] {1, 40, 1500}) {
        operation.check(sorter, Input.random(Primitive.LONG, length, random));
      }
    }
    Input large = Input.shuffled(Primitive.LONG, Input.Values.DENSE, 80_000);
    Operation.PARALLEL.check(sorter, large);
    Operation.PARALLEL_OBJECTS.check(sorter, large);
  }

  @ParameterizedTest
  @MethodSource("specs")
  void aUselessPartCostsOnlyAConstantFactor(String spec) {
    int log = 14;
    for (Input.Values values :
        List.of(Input.Values.ANY_BITS, Input.Values.FEW, Input.Values.EQUAL)) {
      long[] keys = Input.shuffled(Primitive.LONG, values, 1 << log).keys();
      assertThat(Sorters.cost(COMPOSER.sorter(spec), keys).comparisons())
          .as("%s", values)
          .isLessThan((12L * log) << log);
    }
  }

  @Test
  void finishedGroupsAreNotVisitedAgain() {
    long[] keys = new SplittableRandom(1).longs(1 << 16, 0, 20).toArray();
    // One step: five levels of the tree, one test for equality, and the sample.
    assertThat(Sorters.cost(Pivotry.sorter("ips4o"), keys).comparisons())
        .isLessThan(7L * keys.length);
  }

  @Test
  void aRearrangerMustTakeAllChosenGroups() {
    assertRefusal(
            () -> COMPOSER.sorter("pivots = 1, classifier = one-group, rearranger = block-hoare"))
        .contains("takes 2 to 2 groups", "chooses 2 to 5");
  }

  @Test
  void pivotsDoNotDefineChosenGroups() {
    assertThatThrownBy(() -> COMPOSER.composition("ips4o").choosePivots(new long[] {1, 2}))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("its own groups");
  }
}
