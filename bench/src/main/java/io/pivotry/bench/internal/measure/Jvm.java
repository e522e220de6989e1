package io.pivotry.bench.internal.measure;

import io.pivotry.files.internal.InputException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.util.Utils;

/**
 * The JVM that forks run in.
 *
 * @param java the path of its launcher
 * @param flags all its options
 */
public record Jvm(String java, List<String> flags) {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final Pattern USE_AVX = Pattern.compile(" UseAVX += (\\d)");
  private static final Pattern MAX_HEAP = Pattern.compile("(?i)-Xmx(\\d{1,18})([kmgt]?)");

  /** Returns this JVM with its options and its Vector API module, but without a debugger. */
  public static Jvm current() {
    List<String> flags = new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
    flags.removeIf(flag -> flag.startsWith("-agentlib:jdwp"));
    if (ModuleLayer.boot().findModule(VECTOR_MODULE).isPresent()
        && flags.stream().noneMatch(flag -> flag.contains(VECTOR_MODULE))) {
      flags.add("--add-modules=" + VECTOR_MODULE);
    }
    return new Jvm(Utils.getCurrentJvm(), List.copyOf(flags));
  }

  /** Returns the JVM of a JDK's directory or a {@code java} launcher, with the same options. */
  public Jvm at(Path homeOrLauncher) {
    Path launcher =
        Files.isDirectory(homeOrLauncher) ? homeOrLauncher.resolve("bin/java") : homeOrLauncher;
    return new Jvm(launcher.toString(), flags);
  }

  /** Returns this JVM with more options. */
  public Jvm with(List<String> more) {
    List<String> all = new ArrayList<>(flags);
    all.addAll(more);
    return new Jvm(java, List.copyOf(all));
  }

  /** Returns this JVM without the Vector API module, as most programs run. */
  public Jvm withoutVectorApi() {
    return new Jvm(java, flags.stream().filter(flag -> !flag.contains(VECTOR_MODULE)).toList());
  }

  /** Starts the JVM and returns its name and version, or throws {@link InputException}. */
  public String version() {
    List<String> lines = printVersion();
    return lines.get(lines.size() - 1);
  }

  /** Starts the JVM and returns the AVX level that it uses: 3 for AVX-512, 0 for none. */
  public int avxLevel() {
    return with(List.of("-XX:+PrintFlagsFinal")).printVersion().stream()
        .map(USE_AVX::matcher)
        .filter(Matcher::find)
        .mapToInt(flag -> Integer.parseInt(flag.group(1)))
        .findFirst()
        .orElse(0);
  }

  private List<String> printVersion() {
    ProgramRun run = run(List.of("-version"));
    if (run.lines().isEmpty()) {
      throw new InputException("cannot start " + java + ": expected a JDK or its bin/java");
    } else if (!run.succeeded()) {
      throw new InputException(
          "cannot start %s %s: %s".formatted(java, String.join(" ", flags), run.lines().get(0)));
    }
    return run.lines();
  }

  /** Starts the JVM with these arguments, and waits for its end. */
  ProgramRun run(List<String> arguments) {
    return ProgramRun.of(Stream.of(List.of(java), flags, arguments).flatMap(List::stream).toList());
  }

  /** Throws {@link InputException} if a fork's heap cannot hold a workload. */
  public void checkFits(Workload workload) {
    // The input, its sorted copy, the array being sorted, scratch, and the generator's codes.
    checkFits(workload.toString(), workload.size() * (4L * workload.type().bytes() + Long.BYTES));
  }

  /** Throws {@link InputException} if {@code what} needs more bytes than the heap has. */
  public void checkFits(String what, long needed) {
    if (needed > maxHeap()) {
      throw new InputException(
          "%s needs a heap of %s MB and the limit is %s MB; use fewer keys, or JAVA_OPTS=-Xmx%sg"
              .formatted(what, needed >> 20, maxHeap() >> 20, (needed >> 30) + 1));
    }
  }

  private long maxHeap() {
    long bytes = Runtime.getRuntime().maxMemory();
    for (String flag : flags) {
      Matcher heap = MAX_HEAP.matcher(flag);
      if (heap.matches()) {
        String unit = heap.group(2).toLowerCase(Locale.ROOT);
        int shift = unit.isEmpty() ? 0 : 10 * (1 + "kmgt".indexOf(unit));
        bytes = (long) Math.scalb(Double.parseDouble(heap.group(1)), shift);
      }
    }
    return bytes;
  }
}
