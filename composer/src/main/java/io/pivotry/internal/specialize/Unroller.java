package io.pivotry.internal.specialize;

import io.pivotry.api.ComparisonTree;
import io.pivotry.api.internal.VectorSupport;
import io.pivotry.api.spi.Classifier;
import io.pivotry.internal.engine.StageParts;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.small.BitonicKernel;
import io.pivotry.internal.small.NetworkSorter;
import io.pivotry.internal.small.SimdNetworkSorter;
import io.pivotry.rearrangers.internal.ExchangeRearranger;
import io.pivotry.rearrangers.internal.SimdRearranger;
import io.pivotry.rearrangers.internal.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Replaces the parts whose loops depend on k with generated straight-line code. */
final class Unroller {
  // The JIT compiles no method of more than 8,000 bytes; these limits keep below that.
  private static final int MAX_PIVOTS = 63;
  private static final int MAX_FUSED_PIVOTS = 15;

  private final IsolatingLoader loader;
  private final List<String> notes;
  private int generated;

  Unroller(IsolatingLoader loader, List<String> notes) {
    this.loader = loader;
    this.notes = notes;
  }

  /** Defines vector kernels under the names of the plain ones, which are then never loaded. */
  void replaceKernels(Plan plan, KeyType type) {
    List<Class<?>> parts = new ArrayList<>();
    for (PartSpec part : plan.parts()) {
      parts.add(part.type());
    }
    boolean vectors =
        parts.contains(SimdRearranger.class) || parts.contains(SimdNetworkSorter.class);
    if (!vectors || !type.hasLanes() || !VectorSupport.compresses()) {
      return;
    }
    String generated =
        " is generated for this key type and " + VectorSupport.bits() + "-bit vectors";
    if (parts.contains(SimdRearranger.class)) {
      notes.add("The kernel of simd" + generated + ", and packs keys by compress.");
      loader.define(Splitter.VECTOR, SplitterGenerator.generate(type));
    }
    if (parts.contains(SimdNetworkSorter.class)) {
      notes.add("The kernel of simd-network" + generated + ", and sorts blocks in registers.");
      loader.define(BitonicKernel.VECTOR, BitonicGenerator.generate(type));
    }
  }

  PartSpec unroll(Plan.Small small) {
    if (small.sorter().type() != NetworkSorter.class) {
      return small.sorter();
    }
    notes.add("Each sorting network is straight-line code with its keys in locals.");
    String name = name("Networks");
    return new PartSpec(loader.define(name, NetworkGenerator.generate(name)), Map.of());
  }

  Plan.Stage unroll(Plan.Stage stage) {
    int k = stage.pivots();
    Classifier original = StageParts.of(stage).classifier();
    ComparisonTree tree = original.branchFree() ? null : original.fixedTree();
    boolean exchange = stage.rearranger().type() == ExchangeRearranger.class;
    if (k > MAX_PIVOTS) {
      if (tree != null || exchange) {
        notes.add("The stage with " + k + " pivots keeps its loops: unrolled, it is too large.");
      }
      return stage;
    }
    PartSpec classifier = stage.classifier();
    PartSpec rearranger = stage.rearranger();
    if (tree != null) {
      notes.add("The tree " + tree + " is an if-cascade.");
      String name = name("Tree" + k);
      classifier =
          new PartSpec(
              loader.define(name, TreeGenerator.generate(name, tree)),
              Map.of(TreeGenerator.OPTION, tree.toString()));
    }
    if (exchange) {
      ComparisonTree fused = k <= MAX_FUSED_PIVOTS ? tree : null;
      notes.add(
          "Exchange_"
              + k
              + " keeps its borders in locals"
              + (fused == null ? "." : ", and each leaf of the tree leads to its own rotation."));
      String name = name("Exchange" + k);
      rearranger =
          new PartSpec(loader.define(name, ExchangeGenerator.generate(name, k, fused)), Map.of());
    }
    return new Plan.Stage(
        k, stage.sampler(), classifier, rearranger, stage.belowSize(), stage.below());
  }

  private String name(String what) {
    return "io.pivotry.generated.part" + ++generated + "." + what;
  }
}
