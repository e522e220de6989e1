package io.pivotry.internal.small;

import io.pivotry.api.Settings;
import io.pivotry.api.kit.PartsModuleContract;
import io.pivotry.api.kit.SmallSorterContract;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;

class SmallSortersModuleTest extends PartsModuleContract {
  SmallSortersModuleTest() {
    super(new SmallSortersModule());
  }

  @Nested
  class Insertion extends SmallSorterContract {
    Insertion() {
      super(InsertionSorter.class);
    }

    @Override
    protected List<Settings> settings() {
      return List.of(with(1, Map.of("window", "false")), with(1, Map.of("window", "true")));
    }
  }

  @Nested
  class Network extends SmallSorterContract {
    Network() {
      super(NetworkSorter.class);
    }
  }

  @Nested
  class Heap extends SmallSorterContract {
    Heap() {
      super(HeapSorter.class);
    }
  }

  @Nested
  class Jdk extends SmallSorterContract {
    Jdk() {
      super(JdkSorter.class);
    }
  }

  @Nested
  @Tag("vector")
  class SimdNetwork extends SmallSorterContract {
    SimdNetwork() {
      super(SimdNetworkSorter.class);
    }
  }
}
