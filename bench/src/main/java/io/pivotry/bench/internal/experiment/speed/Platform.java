package io.pivotry.bench.internal.experiment.speed;

import io.pivotry.bench.internal.measure.Jvm;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The JVMs that {@code speed} measures in. */
public enum Platform {
  OLD("JDK 17"),
  VECTOR("JDK 25, Vector API", "--add-modules=jdk.incubator.vector"),
  AVX512("JDK 25, Vector API, AVX-512", "--add-modules=jdk.incubator.vector"),
  AVX2("JDK 25, Vector API, AVX2", "--add-modules=jdk.incubator.vector", "-XX:UseAVX=2"),
  PLAIN("JDK 25, no flags");

  private final String label;
  private final String flags;

  Platform(String label, String... flags) {
    this.label = label;
    this.flags = String.join(" ", flags);
  }

  String label() {
    return label;
  }

  /** Returns whether a CPU of this AVX level is what the label says. */
  boolean runsAt(int avxLevel) {
    return avxLevel >= (this == AVX512 ? 3 : this == AVX2 ? 2 : 0);
  }

  /** Returns this platform's JVM, given the two JDKs. */
  public Jvm jvm(Path jdk17, Path jdk25) {
    return new Jvm("java", flags.isEmpty() ? List.of() : List.of(flags.split(" ")))
        .at(this == OLD ? jdk17 : jdk25);
  }

  /** Returns the name that parts start with. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
