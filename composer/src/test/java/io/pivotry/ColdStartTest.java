package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.api.Sorter;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.testing.ChildJvm;
import io.pivotry.testing.Input;
import io.pivotry.testing.Input.Values;
import io.pivotry.testing.Operation;
import io.pivotry.testing.Overloads;
import io.pivotry.testing.Primitive;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A program's first sorts do not pay for configuration. */
class ColdStartTest {
  @Tag("vector")
  @Test
  void theFacadeLoadsNeitherGuiceNorHocon() throws Exception {
    List<String> loaded = ChildJvm.run(FirstSorts.class, "-Xlog:class+load").lines().toList();
    assertThat(loaded).anyMatch(line -> line.contains(" io.pivotry.Pivotry "));
    assertThat(loaded.stream().filter(line -> line.matches(".* com\\.(google|typesafe)\\..*")))
        .isEmpty();
  }

  @Test
  void aFewKeysLoadNoStageAndMoreDo() throws Exception {
    String log = ChildJvm.run(FewThenMany.class, "-Xlog:class+load");
    String stage = " io.pivotry.internal.engine.StageDriver ";
    assertThat(log).containsOnlyOnce(stage).containsSubsequence("the few are sorted", stage);
  }

  static final class FewThenMany {
    public static void main(String[] args) {
      Pivotry.sort(new int[] {3, 1, 2});
      System.out.println("the few are sorted");
      for (int i = 0; i < 1000; i++) {
        Pivotry.sort(new int[] {3, 1, 2});
      }
    }
  }

  static final class FirstSorts {
    public static void main(String[] args) {
      Sorter facade = Overloads.facade();
      for (Operation operation : Operation.values()) {
        operation.check(facade, Input.shuffled(Primitive.INT, Values.DENSE, 100));
      }
      Operation.PARALLEL.check(facade, Input.shuffled(Primitive.INT, Values.DENSE, 300_000));
      ComposedSorter.AUTO.warmUp(KeyType.INT);
      Operation.SORT.check(facade, Input.shuffled(Primitive.INT, Values.DENSE, 1000));
    }
  }
}
