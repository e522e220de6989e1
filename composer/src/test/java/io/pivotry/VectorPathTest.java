package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.pivotry.api.Sorter;
import io.pivotry.api.VectorSupport;
import io.pivotry.testing.ChildJvm;
import io.pivotry.testing.Input;
import io.pivotry.testing.Input.Values;
import io.pivotry.testing.Operation;
import io.pivotry.testing.Primitive;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Vector code runs where it should, not before it is warm, and loses no key when it fails. */
@Tag("vector")
class VectorPathTest {
  static final String VECTOR_PARTS =
      "pivots = 1, rearranger = simd, below { size = 256, use = simd-network }";

  @ParameterizedTest
  @ValueSource(strings = {"off", "unroll"})
  void theVectorPartsRunTheirKernels(String mode) throws Exception {
    assumeTrue(VectorSupport.bits() > 0);
    awaitBothKernels(Pivotry.sorter(VECTOR_PARTS + ", specialize = " + mode));
  }

  /** Below a stage, {@code auto} must get ranges that are too long for its network alone. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "auto",
        "use = auto, patterns = false",
        "pivots = 3, below { size = 9000, use = auto }"
      })
  void autoReachesTheKernelsAfterItsWarmUp(String spec) throws Exception {
    assumeTrue(VectorSupport.compresses());
    assumeFalse(
        System.getProperty("java.vm.info").contains("emulated-client"), "the JIT stops at C1");
    awaitBothKernels(Pivotry.sorter(spec));
  }

  @Test
  void whatContainsAutoStartsWithoutTheVectorApi() throws Exception {
    assertThat(ChildJvm.run(ContainsAuto.class, "-Xlog:class+load"))
        .contains("DigitClassifier")
        .doesNotContain("jdk.incubator.vector.IntVector ");
  }

  /** The collector that never collects makes the heap run out at a chosen point of the sort. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"off, 10", "off, 90", "unroll, 10", "unroll, 50", "unroll, 90"})
  void aKernelThatRunsOutOfMemoryLosesNoKey(String mode, int percent) throws Exception {
    assumeTrue(VectorSupport.bits() > 0);
    ChildJvm.run(
        FailingKernels.class,
        "-Dmode=" + mode,
        "-Dpercent=" + percent,
        "-Xms200m",
        "-Xmx200m",
        "-XX:+UnlockExperimentalVMOptions",
        "-XX:+UseEpsilonGC",
        "-XX:-ExitOnOutOfMemoryError",
        "-XX:-UseTLAB",
        "-XX:TieredStopAtLevel=1");
  }

  static final class ContainsAuto {
    public static void main(String[] args) {
      for (String spec : List.of("use = auto, patterns = false", "pivots = 3, below = auto")) {
        Operation.SORT.check(
            Pivotry.sorter(spec), Input.shuffled(Primitive.INT, Values.ANY_BITS, 5000));
      }
    }
  }

  /** Exits with 1 if a key is lost, and with 2 if the heap did not run out. */
  static final class FailingKernels {
    public static void main(String[] args) throws ClassNotFoundException {
      Sorter sorter = Pivotry.sorter(VECTOR_PARTS + ", specialize = " + System.getProperty("mode"));
      float[] input = new float[400];
      for (int i = 0; i < input.length; i++) {
        input[i] = i * 37 % input.length;
      }
      sorter.sort(input.clone());
      sorter.sort(input.clone());
      Class.forName("java.lang.Shutdown"); // Exiting must load no class.
      Runtime runtime = Runtime.getRuntime();
      long free = runtime.freeMemory();
      sorter.sort(input.clone());
      long left = (free - runtime.freeMemory()) * Integer.getInteger("percent") / 100;
      boolean[] seen = new boolean[input.length];
      byte[][] ballast = {new byte[(int) (runtime.freeMemory() - left)]};
      try {
        sorter.sort(input);
      } catch (OutOfMemoryError e) {
        // The sort may fail or fall back to scalar code, as long as all keys are there.
      }
      int status = runtime.freeMemory() < 1000 && ballast[0] != null ? 0 : 2;
      for (float key : input) {
        status |= seen[(int) key] ? 1 : 0;
        seen[(int) key] = true;
      }
      runtime.halt(status);
    }
  }

  /**
   * Looks at the stack of a sorting thread until it has shown both kernels, or the test times out.
   */
  static void awaitBothKernels(Sorter sorter) throws InterruptedException {
    AtomicBoolean done = new AtomicBoolean();
    int[] keys = new Random(1).ints(100_000).toArray();
    Thread sorting =
        new Thread(
            () -> {
              while (!done.get()) {
                sorter.sort(keys.clone());
              }
            });
    sorting.start();
    try {
      Set<String> unseen = new HashSet<>(Set.of("VectorSplitter", "VectorBitonicKernel"));
      while (!unseen.isEmpty()) {
        assertThat(sorting.isAlive()).isTrue();
        unseen.removeIf(Arrays.toString(sorting.getStackTrace())::contains);
        Thread.sleep(1);
      }
    } finally {
      done.set(true);
      sorting.join();
    }
  }
}
