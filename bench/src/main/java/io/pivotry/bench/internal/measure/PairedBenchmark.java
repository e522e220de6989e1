package io.pivotry.bench.internal.measure;

import com.sun.management.ThreadMXBean;
import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.data.Input;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
 * The JMH benchmark behind every timing. Each JMH iteration is one {@linkplain Job.Turn turn}: a
 * row sorts batch after batch, and refilling and checking happen around each timed call.
 *
 * <p>The {@link WarmUp} is not JMH's, whose length is fixed beforehand. It runs before a task's
 * first turn.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up methods first.
public class PairedBenchmark {
  /**
   * A batch that is sorted faster than this grows, so that reading the clock does not count. It
   * grows no further, as it would then leave the cache that a single array stays in.
   */
  private static final long MIN_CALL_NANOS = 100_000;

  /** Building a sorter may include the warm-up of its vector code. */
  private static final Duration TIME_TO_START = Duration.ofMinutes(2);

  /** Larger arrays run no code that smaller ones do not, so they get no warm-up of the others. */
  private static final int MAX_SIZE_TO_MIX = 1 << 20;

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** The file that holds the {@link Job}, and then the samples if it asks for any. */
  @Param("")
  public String jobFile;

  /** The file of the {@link TurnGuard}. */
  @Param("")
  public String turnFile;

  private final Map<List<Object>, RowLoader> loaders = new HashMap<>();
  private final Map<List<Object>, BiConsumer<Object[], Object[]>> started = new HashMap<>();
  private Job job;
  private TurnGuard guard;
  private Iterator<Job.Turn> turns;
  private @Nullable StackSampler sampler;
  private int task = -1;
  private Batch batch;
  private Job.Turn turn;
  private BiConsumer<Object[], Object[]> sorter;

  /** Makes JMH report the time per key beside the time per call. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Sorted {
    public long keys;
  }

  /** Makes JMH report what the calling thread allocated. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Allocated {
    public long bytes;
    public long arrays;
  }

  @Setup(Level.Trial)
  public void start() throws IOException, ClassNotFoundException {
    guard = new TurnGuard(Path.of(turnFile));
    try (var in =
        new ObjectInputStream(new BufferedInputStream(Files.newInputStream(Path.of(jobFile))))) {
      job = (Job) in.readObject();
    }
    turns = Stream.concat(job.rehearsal().stream(), job.turns().stream()).iterator();
    sampler = job.sampled() ? new StackSampler() : null;
    // Workloads that share a JVM are all seen before any is timed, as each changes the compiled
    // code.
    for (int each = 0; each < job.tasks().size() && job.tasks().size() > 1; each++) {
      if (job.tasks().get(each).workload().size() <= MAX_SIZE_TO_MIX) {
        startWarmUp(each).meet();
      }
    }
  }

  @Setup(Level.Iteration)
  public void nextTurn() throws IOException {
    Job.Turn next = turns.next();
    if (next.task() != task) {
      task = next.task();
      startWarmUp(task).settle();
    }
    begin(next);
  }

  @Setup(Level.Invocation)
  public void refill() {
    batch.refill();
    if (sampler != null) {
      sampler.mark(turn.row());
    }
  }

  @Benchmark
  public void sort(Sorted sorted, Allocated allocated) {
    allocated.bytes -= THREADS.getCurrentThreadAllocatedBytes();
    sortBatch();
    allocated.bytes += THREADS.getCurrentThreadAllocatedBytes();
    allocated.arrays += batch.arrays();
    sorted.keys += batch.keys();
  }

  @TearDown(Level.Invocation)
  public void check() {
    if (sampler != null) {
      sampler.mark(null);
    }
    try {
      batch.check(job.row(turn).operation());
    } catch (RuntimeException e) {
      guard.fail(e);
    }
  }

  @TearDown(Level.Trial)
  public void finish() throws IOException {
    guard.leave();
    if (sampler != null) {
      sampler.write(Path.of(jobFile));
    }
  }

  private void sortBatch() {
    try {
      batch.run(sorter);
    } catch (RuntimeException | Error e) {
      guard.fail(e);
    }
  }

  /** A row is built at its first turn, so the rows are built in random order too. */
  private void begin(Job.Turn next) throws IOException {
    turn = next;
    Row row = job.row(turn);
    DataType type = job.tasks().get(turn.task()).workload().type();
    List<Object> use = List.of(row, type);
    if (!started.containsKey(use)) {
      guard.enter(turn, TIME_TO_START.plus(job.timing().timeout()));
      try {
        started.put(
            use,
            loaders
                .computeIfAbsent(List.of(row.label(), row.role()), key -> new RowLoader())
                .start(row, type));
      } catch (ReflectiveOperationException e) {
        guard.fail(e);
      }
    }
    sorter = Objects.requireNonNull(started.get(use));
    batch.startRound(turn.round());
    guard.enter(turn, job.timing().time().plus(job.timing().timeout()));
  }

  /** Loads the batch of a task, and runs the lead-in if it is the JVM's first. */
  private WarmUp startWarmUp(int index) throws IOException {
    guard.leave();
    Job.Task next = job.tasks().get(index);
    batch = new Batch(next.workload().input(), job.number());
    WarmUp warmUp =
        new WarmUp(
            new UntimedRounds(index), job.timing(), next.workload().size(), next.rows().size());
    if (started.isEmpty()) {
      warmUp.leadIn();
    }
    return warmUp;
  }

  /** Runs the rounds of a task outside JMH's iterations. */
  private final class UntimedRounds implements WarmUp.Rounds {
    private final JitActivity jit = new JitActivity();
    private final Batch whole = batch;
    private final int index;
    private int lastSize;
    private int round;

    UntimedRounds(int index) {
      this.index = index;
    }

    @Override
    public double[] run(int size) throws IOException {
      Input input = job.tasks().get(index).workload().input();
      if (size != lastSize) {
        guard.leave();
        batch = size == input.size() ? whole : new Batch(input.shortened(size), job.number());
        lastSize = size;
      }
      List<Job.Turn> all = job.round(index, --round);
      double[] times = new double[all.size()];
      long shortest = Long.MAX_VALUE;
      for (Job.Turn each : all) {
        long nanos = fastestCall(each);
        times[each.row()] = (double) nanos / batch.keys();
        shortest = Math.min(shortest, nanos);
      }
      for (; shortest < MIN_CALL_NANOS; shortest = 2 * shortest + 1) {
        batch.grow();
      }
      return times;
    }

    /** Runs a turn, and returns the nanoseconds of its fastest call. */
    private long fastestCall(Job.Turn each) throws IOException {
      begin(each);
      long end = System.nanoTime() + job.timing().time().toNanos();
      long fastest = Long.MAX_VALUE;
      do {
        batch.refill();
        long start = System.nanoTime();
        sortBatch();
        fastest = Math.min(fastest, System.nanoTime() - start);
        check();
      } while (System.nanoTime() < end);
      return fastest;
    }

    @Override
    public boolean jitIsIdle() {
      return jit.isIdle();
    }

    @Override
    public long nanoTime() {
      return System.nanoTime();
    }
  }
}
