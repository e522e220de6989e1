package io.pivotry.bench.internal.experiment.speed;

import io.pivotry.bench.internal.experiment.Ablation;
import io.pivotry.bench.internal.experiment.ExperimentReader;
import io.pivotry.bench.internal.measure.Comparison;
import io.pivotry.bench.internal.measure.Fork;
import io.pivotry.bench.internal.measure.Jvm;
import io.pivotry.bench.internal.measure.NumPy;
import io.pivotry.bench.internal.measure.Peer;
import io.pivotry.bench.internal.measure.Row;
import io.pivotry.bench.internal.measure.Workload;
import io.pivotry.internal.workbench.ConfigNode;
import io.pivotry.internal.workbench.SorterCatalog;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code speed} measures and stores as one: some experiments on one platform. The resource
 * {@code parts.conf} lists the parts, and explains its keys.
 */
public record SpeedPart(String name, Platform platform, ConfigNode definition) {
  /** Returns all parts, in the order of their tables. */
  public static List<SpeedPart> all() {
    List<SpeedPart> parts = new ArrayList<>();
    ExperimentReader.resource("speed/parts.conf")
        .getOrDefault("parts", Map.of())
        .entries()
        .forEach(
            (subject, definition) -> {
              for (ConfigNode jvm : definition.items("jvms")) {
                Platform platform = jvm.oneOf("JVM", List.of(Platform.values()));
                parts.add(new SpeedPart(platform + "-" + subject, platform, definition));
              }
            });
    return parts;
  }

  /** Returns the parts whose platforms a CPU of this AVX level has, and says which it lacks. */
  public static List<SpeedPart> runnable(List<SpeedPart> parts, int avxLevel, PrintWriter err) {
    parts.stream()
        .map(SpeedPart::platform)
        .filter(platform -> !platform.runsAt(avxLevel))
        .distinct()
        .forEach(
            platform ->
                err.println("this CPU cannot run '" + platform.label() + "', so it is left out"));
    return parts.stream().filter(part -> part.platform.runsAt(avxLevel)).toList();
  }

  /**
   * Returns the cells of this part from its file in a directory, which is written first if it is
   * not there. Each experiment also leaves its own report, in a directory beside that file.
   *
   * @param changes settings that replace those of each experiment
   * @param words the dictionary that some experiments read
   */
  public List<Cell> cells(
      Path directory, Jvm jvm, Map<String, ?> changes, Path words, PrintWriter err)
      throws IOException {
    Path file = directory.resolve(name + ".json");
    if (Files.exists(file)) {
      err.println("not measured again: " + file);
      return SavedPart.read(file).outcomes();
    }
    err.println("measuring " + name);
    List<Cell> cells = new ArrayList<>();
    int number = 0;
    for (ConfigNode entry : definition.items("experiments")) {
      boolean numPy = entry.getOrDefault("numpy", false).flag();
      if (entry.get("words") != null && !Files.isRegularFile(words)) {
        err.println("no dictionary at " + words + ", so its row is left out; see --words");
      } else if (numPy && !NumPy.isInstalled()) {
        err.println("python3 has no NumPy, so its rows are left out");
      } else {
        Ablation ablation = ablation(entry, changes, words);
        ablation.run(jvm, directory.resolve(name + "-" + ++number), true, Map.of(), err);
        ablation.comparisons().forEach(Comparison::requireWorking);
        ablation.warnings().forEach(err::println);
        cells.addAll(cells(ablation, numPy ? NumPy::time : null));
      }
    }
    for (ConfigNode entry : definition.items("fresh-jvms")) {
      cells.addAll(FreshJvmCells.measure(entry, platform, jvm));
    }
    new SavedPart(cells).write(file);
    return cells;
  }

  /** Returns the rows of one of the part's experiments. */
  Ablation ablation(ConfigNode entry, Map<String, ?> changes, Path words) {
    ConfigNode root =
        ExperimentReader.resource("speed/" + entry.getOrDefault("file", "").text() + ".conf")
            .with(ConfigNode.of(Map.of("trials", 0, "profile", false), ""))
            .with(definition.getOrDefault("set", Map.of()))
            .with(entry.getOrDefault("set", Map.of()))
            .with(ConfigNode.of(changes, ""));
    ConfigNode form = entry.get("words");
    if (form != null) {
      ConfigNode input =
          form.with(ConfigNode.of(Map.of("file", words.toAbsolutePath().toString()), ""));
      root = root.with(ConfigNode.of(Map.of("inputs", input.value()), ""));
    }
    return new Ablation(ExperimentReader.read(root, Path.of(name), SorterCatalog.builtIn()));
  }

  /**
   * Sets the base of a measured experiment against each other row.
   *
   * @param numPy gives NumPy's time, which is taken once for each fork; null to leave it out
   */
  List<Cell> cells(Ablation ablation, @Nullable ToDoubleFunction<Workload> numPy) {
    List<Cell> cells = new ArrayList<>();
    String table = ablation.experiment().title();
    for (Comparison comparison : ablation.comparisons()) {
      Workload workload = comparison.workload();
      String column = Cell.size(workload.size());
      Row ours = comparison.base();
      for (Row peer : comparison.rows().subList(1, comparison.rows().size())) {
        List<Cell.Fork> forks = new ArrayList<>();
        for (Fork fork : comparison.forks()) {
          double bytes = fork.bytes().getOrDefault(ours, 0.0);
          forks.add(
              new Cell.Fork(fork.time(ours), fork.time(peer), fork.speedup(ours, peer), bytes));
        }
        String against = peer.sorter() == Peer.JDK ? "" : ", against " + peer.label();
        boolean moved = !comparison.hasSettled(ours) || !comparison.hasSettled(peer);
        cells.add(new Cell(table, label(workload) + against, column, forks, moved));
      }
      if (numPy != null) {
        List<Cell.Fork> forks = new ArrayList<>();
        for (double time : comparison.times(ours)) {
          double peer = numPy.applyAsDouble(workload);
          forks.add(new Cell.Fork(time, peer, peer / time, 0));
        }
        String row = label(workload) + ", against NumPy";
        cells.add(new Cell(table, row, column, forks, !comparison.hasSettled(ours)));
      }
    }
    return cells;
  }

  /** Names the JVM and the type, and then the input and the operation unless they are the usual. */
  private String label(Workload workload) {
    return Stream.of(
            platform.label(), workload.type(), workload.input().name(), workload.operation())
        .map(Object::toString)
        .filter(word -> !word.equals("uniform") && !word.equals("sort"))
        .collect(Collectors.joining(": "));
  }
}
