package io.pivotry.bench.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pivotry.bench.internal.inputs.Distribution;
import io.pivotry.bench.internal.inputs.NumberType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchTest {
  private static final Workload SMALL =
      new Workload.Generated(Distribution.UNIFORM, NumberType.INT, 8, 1);

  private static void round(Batch batch, Consumer<Object> sorter) {
    batch.refill();
    batch.sort(sorter);
    batch.check();
  }

  @Test
  void smallArraysDoNotRepeatFromCallToCall() {
    Batch batch = new Batch(SMALL, 0);
    List<String> seen = new ArrayList<>();
    Consumer<Object> note = a -> seen.add(Arrays.toString((int[]) a));
    long before = batch.keys();
    round(batch, note.andThen(Peer.JDK.start(ElementType.INT)));
    round(batch, note.andThen(Peer.JDK.start(ElementType.INT)));
    assertThat(seen.stream().distinct().count()).isEqualTo(2 * before / 8).isGreaterThan(10_000);
    batch.grow();
    round(batch, Peer.JDK.start(ElementType.INT));
    assertThat(batch.keys()).isEqualTo(2 * before);
  }

  @Test
  void wrongOrderAndLostKeysAreCaught() {
    Batch batch = new Batch(SMALL, 0);
    assertThatThrownBy(() -> round(batch, a -> {})).hasMessageContaining("wrong result");
    assertThatThrownBy(() -> round(batch, a -> Arrays.fill((int[]) a, 0)))
        .hasMessageContaining("wrong result");
  }

  @Test
  void everyPeerSortsEveryTypeThatItTakes() {
    List<Object> inputs =
        List.of(
            new int[] {3, -1, 2},
            new long[] {3, Long.MIN_VALUE, 2},
            new float[] {0f, Float.NaN, -0f, -1},
            new double[] {0, Double.NaN, -0.0, -1},
            new String[] {"b", "", "a"});
    for (Object keys : inputs) {
      Workload workload = new Workload.Given("keys", keys);
      for (Peer peer : Peer.values()) {
        if (peer.takes(workload.type())) {
          round(new Batch(workload, 0), peer.start(workload.type()));
        }
      }
    }
  }

  @Test
  void stretchesOfAFileKeepTheirOrderAndCoverIt() {
    Workload workload = new Workload.Given("keys", IntStream.range(0, 13).toArray(), 3);
    assertThat(workload.arrays(2, 0)).containsExactly(new int[] {0, 1, 2}, new int[] {6, 7, 8});
    assertThat(workload.arrays(2, 1)).containsExactly(new int[] {3, 4, 5}, new int[] {9, 10, 11});
    assertThat(workload.arrays(100, 0)).hasSize(4);
  }
}
