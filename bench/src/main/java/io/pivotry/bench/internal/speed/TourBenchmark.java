package io.pivotry.bench.internal.speed;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Plays a tour, one side of one round per JMH iteration. A fork per cell would take days, and two
 * sides that are timed moments apart meet the same noise.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class TourBenchmark {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @Param("")
  public String tour;

  @Param("")
  public String dictionary;

  @Param("0")
  public long seed;

  /** The file that receives the bytes allocated in each iteration, which JMH cannot carry. */
  @Param("")
  public String allocations;

  private final List<String> allocated = new ArrayList<>();
  private Iterator<Duel> duels;
  private Match match;
  private int iterationsLeft;
  private long bytes;

  @Setup(Level.Trial)
  public void start() {
    duels =
        Programme.tours(Path.of(dictionary)).stream()
            .filter(candidate -> candidate.name().equals(tour))
            .flatMap(found -> found.duels().stream())
            .iterator();
  }

  @Setup(Level.Iteration)
  public void refill() {
    if (iterationsLeft == 0) {
      Duel duel = duels.next();
      match = duel.match().apply(seed);
      iterationsLeft = duel.iterations();
    }
    match.refill();
  }

  @Benchmark
  public void sort() {
    bytes = -THREADS.getCurrentThreadAllocatedBytes();
    match.play(iterationsLeft % 2 == 0);
    bytes += THREADS.getCurrentThreadAllocatedBytes();
  }

  @TearDown(Level.Iteration)
  public void check() {
    match.check();
    allocated.add(Long.toString(bytes));
    iterationsLeft--;
  }

  @TearDown(Level.Trial)
  public void finish() throws IOException {
    Files.write(Path.of(allocations), allocated);
  }
}
