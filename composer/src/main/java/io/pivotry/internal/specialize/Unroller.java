package io.pivotry.internal.specialize;

import io.pivotry.api.ComparisonTree;
import io.pivotry.api.spi.Classifier;
import io.pivotry.internal.engine.StageParts;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.small.NetworkSorter;
import io.pivotry.rearrangers.internal.ExchangeRearranger;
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
