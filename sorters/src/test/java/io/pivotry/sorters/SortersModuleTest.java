package io.pivotry.sorters;

import io.pivotry.api.Settings;
import io.pivotry.api.kit.PartsModuleContract;
import io.pivotry.api.kit.ProbeContract;
import io.pivotry.api.kit.ShortcutContract;
import io.pivotry.api.kit.SmallSorterContract;
import io.pivotry.sorters.internal.CountingSort;
import io.pivotry.sorters.internal.FewValuesProbe;
import io.pivotry.sorters.internal.HeapSorter;
import io.pivotry.sorters.internal.InsertionSorter;
import io.pivotry.sorters.internal.JdkSorter;
import io.pivotry.sorters.internal.LongRunProbe;
import io.pivotry.sorters.internal.LsdSorter;
import io.pivotry.sorters.internal.MergeSorter;
import io.pivotry.sorters.internal.NetworkSorter;
import io.pivotry.sorters.internal.OutliersShortcut;
import io.pivotry.sorters.internal.PresortedProbe;
import io.pivotry.sorters.internal.RunsShortcut;
import io.pivotry.sorters.internal.SimdNetworkSorter;
import io.pivotry.sorters.internal.SkewedProbe;
import io.pivotry.sorters.internal.SmallestShortcut;
import io.pivotry.sorters.internal.TiesShortcut;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;

class SortersModuleTest extends PartsModuleContract {
  SortersModuleTest() {
    super(new SortersModule());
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
  class Merge extends SmallSorterContract {
    Merge() {
      super(MergeSorter.class);
    }
  }

  @Nested
  class Ties extends ShortcutContract {
    Ties() {
      super(TiesShortcut.class);
    }

    @Override
    protected List<Settings> settings() {
      return List.of(with(1), with(1, Map.of("min-repeats", "0")));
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

  @Nested
  class Runs extends ShortcutContract {
    Runs() {
      super(RunsShortcut.class);
    }

    @Override
    protected List<Settings> settings() {
      return List.of(with(1), with(1, Map.of("max-runs", "1", "max-numeric-runs", "100")));
    }
  }

  @Nested
  class Outliers extends ShortcutContract {
    Outliers() {
      super(OutliersShortcut.class);
    }

    @Override
    protected List<Settings> settings() {
      return List.of(with(1), with(1, Map.of("numeric-one-in", "4")));
    }
  }

  @Nested
  class Counting extends ShortcutContract {
    Counting() {
      super(CountingSort.class);
    }

    @Override
    protected List<Settings> settings() {
      return List.of(with(1), with(1, Map.of("max-span", "0", "max-distinct", "3")));
    }
  }

  @Nested
  class Lsd extends SmallSorterContract {
    Lsd() {
      super(LsdSorter.class);
    }

    @Override
    protected List<Settings> settings() {
      return List.of(with(1), with(1, Map.of("extra-bits", "0", "one-pass-size", "0")));
    }
  }

  @Nested
  class Smallest extends ShortcutContract {
    Smallest() {
      super(SmallestShortcut.class);
    }
  }

  @Nested
  class Presorted extends ProbeContract {
    Presorted() {
      super(PresortedProbe.class);
    }
  }

  @Nested
  class LongRun extends ProbeContract {
    LongRun() {
      super(LongRunProbe.class);
    }
  }

  @Nested
  class FewValues extends ProbeContract {
    FewValues() {
      super(FewValuesProbe.class);
    }
  }

  @Nested
  class Skewed extends ProbeContract {
    Skewed() {
      super(SkewedProbe.class);
    }
  }
}
