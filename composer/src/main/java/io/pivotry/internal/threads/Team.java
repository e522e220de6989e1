package io.pivotry.internal.threads;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one parallel sort: the one that leads it, and helpers from a pool.
 *
 * <p>The leader and its helpers draw jobs from one counter. The leader alone can do them all, so a
 * sort that has begun ends even if the pool is busy, shut down or has no threads. Failures are
 * carried by hand, because joining a task would replace its exception with a copy.
 */
public final class Team {
  private final ForkJoinPool pool;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  public Team(ForkJoinPool pool) {
    this.pool = pool;
  }

  public int threads() {
    return pool.getParallelism() + (callerLeadsFromOutside() ? 1 : 0);
  }

  /** The common pool is one thread short of the cores, as it counts on its callers to work too. */
  private boolean callerLeadsFromOutside() {
    return pool.equals(ForkJoinPool.commonPool()) && !pool.equals(ForkJoinTask.getPool());
  }

  /** Runs the whole sort in the leading thread, and throws its first failure. */
  public void lead(Runnable sort) {
    Runnable task = () -> work(1, new AtomicInteger(), index -> sort.run());
    if (callerLeadsFromOutside() || pool.equals(ForkJoinTask.getPool())) {
      task.run();
    } else if (!new Offer(task).runIn(pool)) {
      throw new CancellationException("the pool was shut down before the sort began");
    }
    throwFailure();
  }

  /** Runs jobs 0 to {@code count - 1}, and returns or throws only when none is running. */
  public void forEach(int count, IntConsumer job) {
    AtomicInteger next = new AtomicInteger();
    Offer offer = new Offer(() -> work(count, next, job));
    Deque<ForkJoinTask<?>> helpers = new ArrayDeque<>();
    try {
      callHelpers(offer, Math.min(count, threads()) - 1, helpers);
      work(count, next, job);
    } finally {
      offer.withdraw();
    }
    // Tasks that no thread took would otherwise pile up in a pool that has no threads.
    while (!helpers.isEmpty() && helpers.element().tryUnfork()) {
      helpers.pop();
    }
    throwFailure();
  }

  private void callHelpers(Offer offer, int count, Deque<ForkJoinTask<?>> helpers) {
    try {
      while (helpers.size() < count) {
        helpers.push(ForkJoinTask.adapt(offer));
        pool.execute(helpers.element());
      }
    } catch (RejectedExecutionException e) {
      // The pool is shut down or full, so the leader does more of the jobs itself.
    }
  }

  /** Returns whether a job has thrown, so that a long one can stop early. */
  public boolean failed() {
    return failure.get() != null;
  }

  private void work(int count, AtomicInteger next, IntConsumer job) {
    try {
      for (int i; !failed() && (i = next.getAndIncrement()) < count; ) {
        job.accept(i);
      }
    } catch (Throwable thrown) {
      failure.compareAndSet(null, thrown);
    }
  }

  @SuppressWarnings("unchecked") // Other JVM languages throw checked exceptions from comparators.
  private <T extends Throwable> void throwFailure() throws T {
    Throwable thrown = failure.get();
    if (thrown != null) {
      throw (T) thrown;
    }
  }
}
