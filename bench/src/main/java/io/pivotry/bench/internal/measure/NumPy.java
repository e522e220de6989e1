package io.pivotry.bench.internal.measure;

import java.util.List;

/**
 * Times NumPy's sort, which on x86 is the C++ library x86-simd-sort. It runs in a process of its
 * own, so it cannot take turns with our rows, and its ratios have more noise than paired ones.
 */
public final class NumPy {
  private static final String PYTHON = "python3";

  /** Sorts 21 arrays of uniform keys in place, and prints the median of the nanoseconds per key. */
  private static final String SCRIPT =
      """
      import numpy, statistics, sys, time
      kind, n = numpy.dtype(sys.argv[1]), int(sys.argv[2])
      limits, random, times = numpy.iinfo(kind), numpy.random.default_rng(1), []
      for _ in range(21):
          keys = random.integers(limits.min, limits.max, n, kind, endpoint=True)
          start = time.perf_counter_ns()
          keys.sort()
          times.append((time.perf_counter_ns() - start) / n)
      print(statistics.median(times))
      """;

  private NumPy() {}

  public static boolean isInstalled() {
    return ProgramRun.of(List.of(PYTHON, "-c", "import numpy")).succeeded();
  }

  /** Returns the nanoseconds per key for uniform ints or longs. */
  public static double time(Workload workload) {
    String type = "int" + Byte.SIZE * workload.type().bytes();
    ProgramRun run = ProgramRun.of(List.of(PYTHON, "-c", SCRIPT, type, "" + workload.size()));
    return Double.parseDouble(run.last(1, "NumPy").get(0));
  }
}
