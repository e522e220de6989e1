package io.pivotry.internal.small;

import io.pivotry.api.kit.PartsModuleContract;
import io.pivotry.api.kit.SmallSorterContract;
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
