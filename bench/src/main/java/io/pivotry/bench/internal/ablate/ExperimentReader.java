package io.pivotry.bench.internal.ablate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigRenderOptions;
import io.pivotry.bench.internal.timing.Durations;
import io.pivotry.bench.internal.timing.Effort;
import io.pivotry.bench.internal.timing.Peer;
import io.pivotry.bench.internal.timing.Workload;
import io.pivotry.internal.config.Catalog;
import io.pivotry.internal.config.ConfigFiles;
import io.pivotry.internal.config.Node;
import io.pivotry.internal.plan.Recipe;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads an experiment file. Every mistake is a {@code ConfigException} with file and line. */
final class ExperimentReader {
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
          "inputs",
          "types",
          "sizes",
          "seed",
          "timing",
          "trials",
          "sorters");
  private static final ConfigRenderOptions PLAIN =
      ConfigRenderOptions.defaults().setOriginComments(false).setComments(false).setJson(false);

  private ExperimentReader() {}

  static Experiment read(Path file, Catalog catalog) {
    return read(ConfigFiles.parse(file), file, catalog);
  }

  /** Returns the experiment that runs when no file is given. */
  static Experiment builtIn(Catalog catalog) {
    try (InputStream in = ExperimentReader.class.getResourceAsStream(BUILT_IN)) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
      return read(ConfigFiles.read(text, BUILT_IN), Path.of(BUILT_IN), catalog);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Experiment read(Config config, Path file, Catalog known) {
    Node root = new Node(config.root(), "");
    root.allowOnly(KEYS);
    Catalog catalog = known.with(config);
    Node base = root.get("base");
    if (base == null) {
      throw root.mistake("expected the key 'base', the sorter that is varied");
    }
    Recipe baseRecipe = catalog.recipe(base.value());
    var variants = new VariantReader(catalog).read(root);
    Map<String, Recipe> others = others(root, catalog);
    List<Peer> peers =
        root.getOrDefault("fastutil", false).flag() ? List.of(Peer.values()) : List.of(Peer.JDK);
    Effort effort = effort(root.getOrDefault("timing", Map.of()));
    long seed = seed(root.getOrDefault("seed", 1));
    WorkloadReader inputs = new WorkloadReader(file, seed);
    List<Workload> workloads = inputs.read(root);
    long rows = (1L + variants.size() + others.size() + peers.size()) * workloads.size();
    if (rows > MAX_ROWS) {
      throw root.mistake(
          "sorters times inputs, types and sizes give %s rows, and the limit is %s"
              .formatted(rows, MAX_ROWS));
    }
    String baseName = base.isBlock() ? "base" : base.text();
    return new Experiment(
        root.getOrDefault("title", "Ablation of " + baseName).text(),
        catalog,
        baseName,
        baseRecipe,
        variants,
        others,
        peers,
        workloads,
        seed,
        effort,
        root.getOrDefault("trials", 5).integer(0, Effort.MAX_COUNT),
        inputs.notes(),
        config.root().render(PLAIN));
  }

  private static Map<String, Recipe> others(Node root, Catalog catalog) {
    Map<String, Recipe> others = new LinkedHashMap<>();
    Node list = root.get("others");
    for (Node other : list == null ? List.<Node>of() : Nodes.items(list)) {
      Recipe recipe = catalog.recipe(other.value());
      others.put(other.isBlock() ? Catalog.toSpec(recipe) : other.text(), recipe);
    }
    return others;
  }

  private static long seed(Node seed) {
    try {
      return Long.parseLong(seed.text());
    } catch (NumberFormatException e) {
      throw seed.expected("a whole number");
    }
  }

  private static Effort effort(Node timing) {
    timing.allowOnly(List.of("forks", "warmups", "iterations", "time", "timeout"));
    Effort usual = Effort.DEFAULT;
    return new Effort(
        timing.getOrDefault("forks", usual.forks()).integer(1, Effort.MAX_COUNT),
        timing.getOrDefault("warmups", usual.warmups()).integer(0, Effort.MAX_COUNT),
        timing.getOrDefault("iterations", usual.iterations()).integer(1, Effort.MAX_COUNT),
        duration(timing, "time", usual.time()),
        duration(timing, "timeout", usual.timeout()));
  }

  private static Duration duration(Node block, String key, Duration usual) {
    Node node = block.get(key);
    return node == null
        ? usual
        : Durations.parse(node.text()).orElseThrow(() -> node.expected(Durations.EXPECTED));
  }
}
