package io.pivotry.bench.internal.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Funnels;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import io.pivotry.bench.internal.measure.Workload;
import java.io.File;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Names a measurement by all that it depends on: the code, the machine, the keys and the length of
 * a fork. After a change to any of them, the journal no longer has it.
 */
final class Fingerprints {
  private final Map<Workload, String> workloads = new LinkedHashMap<>();
  private final String setting;

  Fingerprints(Experiment experiment, Map<String, String> machine, List<Path> plugins)
      throws IOException {
    for (Workload workload : experiment.workloads()) {
      Hasher hash = Hashing.sha256().newHasher();
      try (var out = new ObjectOutputStream(Funnels.asOutputStream(hash))) {
        out.writeObject(workload);
      }
      workloads.put(workload, hash.hash().toString());
    }
    List<Object> facts = new ArrayList<>(List.of(machine, experiment.timing().describeFork()));
    facts.addAll(experiment.together() ? workloads.values() : List.of());
    for (Path plugin : plugins) {
      facts.add(ofCode(plugin));
    }
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      facts.add(Files.isRegularFile(Path.of(entry)) ? ofCode(Path.of(entry)) : "");
    }
    setting = ofText(facts.toString());
  }

  /** Returns the name of a figure on a workload, given what tells it from the others. */
  String of(Workload workload, Object... what) {
    return ofText(setting + workloads.get(workload) + List.of(what));
  }

  /** Returns the SHA-256 hash of a jar, or of all files in a directory. */
  static String ofCode(Path code) throws IOException {
    Hasher hash = Hashing.sha256().newHasher();
    try (Stream<Path> files = Files.walk(code.toRealPath())) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        Files.copy(file, Funnels.asOutputStream(hash));
      }
    }
    return hash.hash().toString();
  }

  private static String ofText(String text) {
    return Hashing.sha256().hashString(text, UTF_8).toString();
  }
}
