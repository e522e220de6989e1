package io.pivotry.bench.internal.ablate;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pivotry.bench.internal.timing.Effort;
import io.pivotry.bench.internal.timing.Workload;
import java.io.File;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Names a measurement by all that it depends on: the code, the machine, the sorter, the keys and
 * the length of the iterations. After a change to any of them, the journal no longer has it.
 */
final class Fingerprints {
  private final MessageDigest digest = sha256();
  private final String setting;
  private final Effort effort;
  private final int trials;
  private final Map<Workload, String> workloads = new HashMap<>();

  Fingerprints(Experiment experiment, Map<String, String> machine, List<Path> plugins)
      throws IOException {
    effort = experiment.effort();
    trials = experiment.trials();
    List<Path> code = new ArrayList<>(plugins);
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      code.add(Path.of(entry));
    }
    for (Path jar : code) {
      if (Files.isRegularFile(jar)) {
        Files.copy(jar, digesting());
      }
    }
    setting = finish(machine.toString());
    for (Workload workload : experiment.workloads()) {
      try (var out = new ObjectOutputStream(digesting())) {
        out.writeObject(workload);
      }
      workloads.put(workload, finish(""));
    }
  }

  String fork(Entrant entrant, Workload workload, int fork) {
    return of(
        entrant, workload, List.of(fork, effort.warmups(), effort.iterations(), effort.time()));
  }

  String counts(Entrant entrant, Workload workload) {
    return of(entrant, workload, List.of(trials));
  }

  private String of(Entrant entrant, Workload workload, List<?> method) {
    return finish(setting + workloads.get(workload) + method + entrant.definition());
  }

  private OutputStream digesting() {
    return new DigestOutputStream(OutputStream.nullOutputStream(), digest);
  }

  /** Returns the digest of all that was written since the last one, and of this text. */
  private String finish(String text) {
    return HexFormat.of().formatHex(digest.digest(text.getBytes(UTF_8)));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
