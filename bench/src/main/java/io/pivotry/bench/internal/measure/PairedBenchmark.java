package io.pivotry.bench.internal.measure;

import com.sun.management.ThreadMXBean;
import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.data.Input;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The JMH benchmark behind every timing. In each {@linkplain Job.Turn turn} a row sorts batch after
 * batch, and refilling and checking happen around each timed call.
 *
 * <p>The {@link WarmUp} and all turns run without a pause, in a single JMH iteration. Between two
 * iterations JMH hands over to other threads and reports to the parent JVM. That slows the short
 * turns that follow, and some sorters more than others, so it would not cancel in their ratios.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and run() the rest.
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

  /** The file that holds the {@link Job}, and then its {@link JmhRunner.Result}. */
  @Param("")
  public String jobFile;

  /** The file of the {@link TurnGuard}. */
  @Param("")
  public String turnFile;

  private final Map<List<Object>, RowLoader> loaders = new HashMap<>();
  private final Map<List<Object>, BiConsumer<Object[], Object[]>> started = new HashMap<>();
  private Job job;
  private TurnGuard guard;
  private @Nullable StackSampler sampler;
  private Batch batch;

  /** Does the job, and writes the result in its place. */
  @Benchmark
  public void run() throws IOException, ClassNotFoundException {
    guard = new TurnGuard(Path.of(turnFile));
    try (var in =
        new ObjectInputStream(new BufferedInputStream(Files.newInputStream(Path.of(jobFile))))) {
      job = (Job) in.readObject();
    }
    sampler = job.sampled() ? new StackSampler() : null;
    // Workloads that share a JVM are all seen before any is timed, as each changes the compiled
    // code.
    for (int each = 0; each < job.tasks().size() && job.tasks().size() > 1; each++) {
      if (job.tasks().get(each).workload().size() <= MAX_SIZE_TO_MIX) {
        startWarmUp(each).meet();
      }
    }
    List<JmhRunner.Figures> figures = new ArrayList<>();
    int task = -1;
    for (Job.Turn turn : job.turns()) {
      if (turn.task() != task) {
        task = turn.task();
        startWarmUp(task).settle();
      }
      Calls calls = take(turn);
      figures.add(
          new JmhRunner.Figures(
              calls.nanos.getAverage() / batch.keys(), calls.bytes.getAverage() / batch.arrays()));
    }
    guard.leave();
    List<String> samples = sampler == null ? List.of() : sampler.finish(Path.of(jobFile));
    try (var out = new ObjectOutputStream(Files.newOutputStream(Path.of(jobFile)))) {
      out.writeObject(new JmhRunner.Result(figures, samples));
    }
  }

  /** What each call of a turn took, and what it allocated in the calling thread. */
  private record Calls(LongSummaryStatistics nanos, LongSummaryStatistics bytes) {}

  /** Runs a turn, of the warm-up or of those that count. */
  private Calls take(Job.Turn turn) throws IOException {
    BiConsumer<Object[], Object[]> sorter = begin(turn);
    Calls calls = new Calls(new LongSummaryStatistics(), new LongSummaryStatistics());
    long end = System.nanoTime() + job.timing().time().toNanos();
    try {
      do {
        batch.refill();
        mark(turn.round() < 0 ? null : turn.row());
        long allocated = THREADS.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        batch.run(sorter);
        calls.nanos.accept(System.nanoTime() - start);
        calls.bytes.accept(THREADS.getCurrentThreadAllocatedBytes() - allocated);
        mark(null);
        batch.check(job.row(turn).operation());
      } while (System.nanoTime() < end);
    } catch (RuntimeException | Error e) {
      guard.fail(e);
    }
    return calls;
  }

  private void mark(@Nullable Integer row) {
    if (sampler != null) {
      sampler.mark(row);
    }
  }

  /** A row is built at its first turn, so the rows are built in random order too. */
  private BiConsumer<Object[], Object[]> begin(Job.Turn turn) throws IOException {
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
    batch.startRound(turn.round());
    guard.enter(turn, job.timing().time().plus(job.timing().timeout()));
    return Objects.requireNonNull(started.get(use));
  }

  /** Loads the batch of a task, and runs the lead-in if it is the JVM's first. */
  private WarmUp startWarmUp(int index) throws IOException {
    guard.leave();
    Job.Task next = job.tasks().get(index);
    batch = new Batch(next.workload().input(), job.number());
    WarmUp warmUp =
        new WarmUp(
            new WarmUpRounds(index), job.timing(), next.workload().input(), next.rows().size());
    if (started.isEmpty()) {
      warmUp.leadIn();
    }
    return warmUp;
  }

  /** Runs the rounds of a task's warm-up. */
  private final class WarmUpRounds implements WarmUp.Rounds {
    private final JitActivity jit = new JitActivity();
    private final Batch whole = batch;
    private final int index;
    private int lastSize;
    private int round;

    WarmUpRounds(int index) {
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
        long nanos = take(each).nanos.getMin();
        times[each.row()] = (double) nanos / batch.keys();
        shortest = Math.min(shortest, nanos);
      }
      for (; shortest < MIN_CALL_NANOS; shortest = 2 * shortest + 1) {
        batch.grow();
      }
      return times;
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
