package io.pivotry.internal.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one parallel sort.
 *
 * <p>Jobs are drawn from a counter by the calling thread and by forked helpers, so a caller outside
 * the pool works as hard as the pool's threads. Failures are carried by hand, because joining a
 * task would replace its exception with a copy.
 */
final class Crew {
  /** One of several jobs that may run at once. */
  interface Job {
    void run(Workspace workspace, int index);
  }

  private final PooledEngine engine;
  private final Object data;
  private final @Nullable Object context;
  private final ForkJoinPool pool;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  Crew(PooledEngine engine, Object data, @Nullable Object context, ForkJoinPool pool) {
    this.engine = engine;
    this.data = data;
    this.context = context;
    this.pool = pool;
  }

  int threads() {
    return pool.getParallelism() + (callerStaysOutside() ? 1 : 0);
  }

  /** Tasks forked outside any pool go to the common one, and their caller can help with them. */
  private boolean callerStaysOutside() {
    return !ForkJoinTask.inForkJoinPool() && pool.equals(ForkJoinPool.commonPool());
  }

  /** Runs the whole sort where its forks reach the pool, and throws its first failure. */
  void lead(Consumer<Workspace> sort) {
    Runnable task =
        () -> work(1, new AtomicInteger(), (workspace, index) -> sort.accept(workspace));
    if (callerStaysOutside() || pool.equals(ForkJoinTask.getPool())) {
      task.run();
    } else {
      // Not invoke, which may run the task in this thread and so fork into the wrong pool.
      await(CompletableFuture.runAsync(task, pool));
    }
    throwFailure();
  }

  /** A pool that is shut down at once drops its queued tasks, and never completes their futures. */
  private void await(CompletableFuture<?> task) {
    boolean interrupted = false;
    try {
      while (!task.isDone()) {
        if (pool.isTerminated() && !task.isDone()) {
          throw new CancellationException("the pool was shut down before the sort began");
        }
        try {
          task.get(100, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
          interrupted = true;
        } catch (ExecutionException | TimeoutException e) {
          // The loop looks again, and join reports a failure.
        }
      }
      task.join();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Runs jobs 0 to {@code count - 1}, and returns or throws only when none is running. */
  void forEach(int count, Job job) {
    AtomicInteger next = new AtomicInteger();
    Deque<ForkJoinTask<?>> helpers = new ArrayDeque<>();
    try {
      for (int i = 1; i < Math.min(count, threads()); i++) {
        helpers.push(ForkJoinTask.adapt(() -> work(count, next, job)).fork());
      }
      work(count, next, job);
    } finally {
      while (!helpers.isEmpty()) {
        helpers.pop().quietlyJoin();
      }
    }
    throwFailure();
  }

  /** Returns whether a job has thrown, so that a long one can stop early. */
  boolean failed() {
    return failure.get() != null;
  }

  private void work(int count, AtomicInteger next, Job job) {
    try {
      Workspace workspace = engine.borrow(data, context);
      for (int i; !failed() && (i = next.getAndIncrement()) < count; ) {
        job.run(workspace, i);
      }
      engine.giveBack(workspace);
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
