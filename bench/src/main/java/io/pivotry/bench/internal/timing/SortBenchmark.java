package io.pivotry.bench.internal.timing;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.AuxCounters;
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
 * The JMH benchmark behind every timing. Refilling and checking happen around each call, which JMH
 * times soundly only if it takes a millisecond, so a batch that is sorted faster is made larger.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(NANOSECONDS)
public class SortBenchmark {
  /** The exit status of a fork that ran out of time. */
  static final int TIMED_OUT = 124;

  private static final long MIN_CALL_NANOS = MILLISECONDS.toNanos(1);

  /** The file that holds the {@link Job}. */
  @Param("")
  public String job;

  private Consumer<Object> sorter;
  private Batch batch;
  private long refilled;

  /** Makes JMH report the time per key beside the time per call. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Sorted {
    public long keys;
  }

  @Setup(Level.Trial)
  public void start() throws IOException, ClassNotFoundException {
    Job task = Job.read(Path.of(job));
    haltWhenLateOrOrphaned(task);
    sorter = task.contestant().start(task.workload().type());
    batch = new Batch(task.workload(), task.fork());
  }

  @Setup(Level.Invocation)
  public void refill() {
    batch.refill();
    refilled = System.nanoTime();
  }

  @Benchmark
  public void sort(Sorted sorted) {
    batch.sort(sorter);
    sorted.keys += batch.keys();
  }

  @TearDown(Level.Invocation)
  public void check() {
    boolean tooShort = System.nanoTime() - refilled < MIN_CALL_NANOS;
    batch.check();
    if (tooShort) {
      batch.grow();
    }
  }

  /** JMH's own timeout only interrupts, which no sort notices. */
  @SuppressWarnings("FutureReturnValueIgnored")
  private static void haltWhenLateOrOrphaned(Job job) {
    Runnable halt = () -> Runtime.getRuntime().halt(TIMED_OUT);
    CompletableFuture.delayedExecutor(job.timeout().toMillis(), MILLISECONDS).execute(halt);
    ProcessHandle.current().parent().ifPresent(parent -> parent.onExit().thenRun(halt));
  }
}
