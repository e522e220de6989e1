package io.pivotry.bench.internal.experiment;

import io.pivotry.bench.internal.experiment.Experiment.Variant;
import io.pivotry.bench.internal.measure.Peer;
import io.pivotry.bench.internal.measure.TimingSettings;
import io.pivotry.bench.internal.measure.Workload;
import io.pivotry.bench.internal.report.Resources;
import io.pivotry.internal.workbench.ConfigNode;
import io.pivotry.internal.workbench.SorterCatalog;
import io.pivotry.internal.workbench.SorterSpec;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads an experiment file. Every mistake is a {@code ConfigException} with file and line. */
public final class ExperimentReader {
  /** The most sorters times workloads in one experiment. */
  static final int MAX_ROWS = 10_000;

  private static final String BUILT_IN = "built-in.conf";
  private static final List<String> KEYS =
      List.of(
          "title",
          "base",
          "vary",
          "combine",
          "variants",
          "others",
          "fastutil",
          "peers",
          "inputs",
          "types",
          "sizes",
          "operations",
          "seed",
          "timing",
          "together",
          "trials",
          "profile",
          "sorters");

  private ExperimentReader() {}

  public static Experiment read(Path file, SorterCatalog catalog) {
    return read(ConfigNode.read(file), file, catalog);
  }

  /** Returns the experiment that runs when no file is given. */
  public static Experiment builtIn(SorterCatalog catalog) {
    return read(resource(BUILT_IN), Path.of(BUILT_IN), catalog);
  }

  /** Returns the top block of a file among this package's resources. */
  public static ConfigNode resource(String name) {
    return ConfigNode.read(Resources.text(ExperimentReader.class, name), name);
  }

  /** Reads the top block of a file, to which the paths in it are relative. */
  public static Experiment read(ConfigNode root, Path file, SorterCatalog known) {
    root.allowOnly(KEYS);
    SorterCatalog catalog = known.with(root);
    ConfigNode base = root.get("base");
    if (base == null) {
      throw root.mistake("expected the key 'base', the sorter that is varied");
    }
    SorterSpec baseSorter = catalog.sorter(base);
    List<Variant> variants = new VariantReader(catalog).read(root);
    Map<String, SorterSpec> others = new LinkedHashMap<>();
    for (ConfigNode other : root.items("others")) {
      SorterSpec sorter = catalog.sorter(other);
      others.put(other.isBlock() ? sorter.toString() : other.text(), sorter);
    }
    Set<Peer> peers = EnumSet.of(Peer.JDK);
    peers.addAll(root.getOrDefault("fastutil", false).flag() ? Peer.FASTUTIL : List.of());
    root.items("peers").forEach(peer -> peers.add(peer.oneOf("peer", List.of(Peer.values()))));
    TimingSettings timing = TimingSettings.DEFAULT.with(root.getOrDefault("timing", Map.of()));
    long seed = seed(root.getOrDefault("seed", 1));
    WorkloadReader inputs = new WorkloadReader(file, seed, catalog);
    List<Workload> workloads = inputs.read(root);
    long rows = (1L + variants.size() + others.size() + peers.size()) * workloads.size();
    if (rows > MAX_ROWS) {
      throw root.mistake(
          "sorters times inputs, types, sizes and operations give %s rows, and the limit is %s"
              .formatted(rows, MAX_ROWS));
    }
    String baseName = base.isBlock() ? "base" : base.text();
    return new Experiment(
        root.getOrDefault("title", "Ablation of " + baseName).text(),
        baseName,
        baseSorter,
        variants,
        others,
        List.copyOf(peers),
        workloads,
        seed,
        timing,
        root.getOrDefault("together", false).flag(),
        root.getOrDefault("trials", 5).integer(0, TimingSettings.MAX_COUNT),
        root.getOrDefault("profile", true).flag(),
        inputs.notes(),
        root.toString());
  }

  private static long seed(ConfigNode seed) {
    try {
      return Long.parseLong(seed.text());
    } catch (NumberFormatException e) {
      throw seed.expected("a whole number");
    }
  }
}
