package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.api.Sorter;
import io.pivotry.api.VectorSupport;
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
@Tag("jdk")
class ColdStartTest {
  @Tag("vector")
  @Test
  void theFacadeLoadsNeitherGuiceNorHoconNorTheSpecializer() throws Exception {
    List<String> loaded = ChildJvm.run(FirstSorts.class, "-Xlog:class+load").lines().toList();
    assertThat(loaded).anyMatch(line -> line.contains(" io.pivotry.Pivotry "));
    assertThat(loaded)
        .noneMatch(
            line ->
                line.matches(
                    ".* (com\\.google|com\\.typesafe|org\\.objectweb|io\\.pivotry\\.internal\\.specialize)\\..*"));
  }

  @Test
  void theJdkSortsTheFirstKeysAndOurEngineTheRest() throws Exception {
    String log = ChildJvm.run(FewThenMany.class, "-Xlog:class+load");
    String stage = ".Int_StageDriver ";
    assertThat(log).containsOnlyOnce(stage).containsSubsequence("the few are sorted", stage);
  }

  @Tag("vector")
  @Test
  void onlyVectorCodeNeedsAThread() throws Exception {
    assertThat(ChildJvm.run(FewThenMany.class, "-Xlog:class+load").contains("SimdSpeedCheck "))
        .isEqualTo(VectorSupport.compresses());
  }

  static final class FewThenMany {
    public static void main(String[] args) throws InterruptedException {
      Pivotry.sort(new int[100_000]);
      System.out.println("the few are sorted");
      for (int i = 0; i < 20; i++) {
        Pivotry.sort(new int[1_000_000]);
      }
      // The warm-up loads its first class at once, and there is no need to wait for its end.
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (thread.getName().equals("pivotry-warm-up")) {
          thread.join(2000);
        }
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
