package io.pivotry.internal.engine;

import io.pivotry.api.JdkShare;
import io.pivotry.api.NoInline;
import io.pivotry.api.internal.keys.ArrayViews;
import io.pivotry.api.spi.Keys;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.threads.Team;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Runs a plan on workspaces that it lends to one thread at a time.
 *
 * <p>A pool and not a thread-local, which would keep the specialized classes from being unloaded
 * and cost every virtual thread a workspace.
 */
public final class PooledEngine implements Engine {
  private static final int SLOTS =
      Integer.highestOneBit(Runtime.getRuntime().availableProcessors()) * 4;

  /** Up to this size a sort allocates nothing, not even a view that the JIT would remove. */
  private static final int NO_GARBAGE_SIZE = 64;

  private static final int MAX_LOOKED_AHEAD = 4096;

  private final Plan plan;
  private final PartSpec keysSpec;
  private final boolean finishesRuns;
  private final boolean looksAhead;
  private final JdkShare jdkShare;
  private final AtomicReferenceArray<@Nullable Workspace> idle = new AtomicReferenceArray<>(SLOTS);

  /** Creates an engine for a plan that has no cases, given what makes the keys of its type. */
  public PooledEngine(Plan plan, KeyType type, PartSpec keysSpec) {
    this.plan = plan;
    this.keysSpec = keysSpec;
    // The first workspace is made now, so that a class that cannot start fails here and not later.
    Workspace first = new Workspace(plan, keysSpec);
    finishesRuns = first.finishesRuns();
    looksAhead = finishesRuns && type.arrayType() != null;
    jdkShare = first.jdkShare();
    idle.set(0, first);
  }

  @Override
  public void sort(
      Object data, @Nullable Object context, int from, int to, int wantFrom, int wantTo) {
    boolean whole = wantFrom == from && wantTo == to;
    // Check whether a short array is already sorted before borrowing a workspace, because the
    // borrowing takes about as long as scanning a hundred keys.
    if (whole && looksAhead && to - from > NO_GARBAGE_SIZE && to - from <= MAX_LOOKED_AHEAD) {
      int end = ascendingEnd(data, from, to);
      if (end < to) {
        finishSort(data, context, from, end, to);
      }
      return;
    }
    Workspace workspace = borrow(data, context);
    workspace.driver().sort(from, to, wantFrom, wantTo);
    giveBack(workspace);
  }

  /**
   * Returns the end of the first ascending run, or {@code from} if four probed keys do not ascend,
   * or are all equal and so have a faster scan later. The loop is here, because the JIT would
   * allocate a view that is passed to another method.
   */
  @NoInline
  private static int ascendingEnd(Object array, int from, int to) {
    Keys keys = ArrayViews.of(array);
    int stride = (to - from) / 6;
    long a = keys.get(from);
    long b = keys.get(from + stride);
    long c = keys.get(from + 2 * stride);
    long d = keys.get(from + 3 * stride);
    if ((keys.lessBit(b, a) | keys.lessBit(c, b) | keys.lessBit(d, c)) != 0 || a == d) {
      return from;
    }
    for (int end = from + 1; end < to; end++) {
      long key = keys.get(end);
      if (keys.less(key, a)) {
        return end;
      }
      a = key;
    }
    return to;
  }

  @Override
  public boolean finishesRuns() {
    return finishesRuns;
  }

  @Override
  public JdkShare jdkShare() {
    return jdkShare;
  }

  @Override
  public void finishSort(
      Object data, @Nullable Object context, int from, int ascendingEnd, int to) {
    Workspace workspace = borrow(data, context);
    if (finishesRuns && to - from > 1) {
      workspace.noteAscendingEnd(ascendingEnd);
    }
    workspace.driver().sort(from, to, from, to);
    giveBack(workspace);
  }

  @Override
  public void parallelSort(
      Object data, @Nullable Object context, int from, int to, ForkJoinPool pool) {
    Team team = new Team(pool);
    ParallelWorkers workers = new ParallelWorkers(team, this, data, context);
    boolean shared = plan instanceof Plan.Stage && team.threads() > 1;
    team.lead(
        () -> {
          Workspace workspace = borrow(data, context);
          Driver driver =
              shared
                  ? workspace.behindShortcuts(new ParallelDriver(workers, workspace.stage()))
                  : workspace.driver();
          driver.sort(from, to, from, to);
          giveBack(workspace);
        });
  }

  @Override
  public void reverse(Object data, int from, int to) {
    Workspace workspace = borrow(data, null);
    Keys keys = workspace.keys();
    for (int i = 0, half = (to - from) / 2; i < half; i++) {
      keys.swap(from + i, to - 1 - i);
    }
    giveBack(workspace);
  }

  @Override
  public void partitionOnce(Object data, @Nullable Object context, int from, int to) {
    Workspace workspace = borrow(data, context);
    workspace.stage().partitionOnce(from, to);
    giveBack(workspace);
  }

  /** A workspace whose sort throws is not given back: its parts may be in any state. */
  Workspace borrow(Object data, @Nullable Object context) {
    Workspace workspace = null;
    for (int i = 0, home = home(); i < SLOTS && workspace == null; i++) {
      int slot = (home + i) & (SLOTS - 1);
      workspace = idle.getPlain(slot) == null ? null : idle.getAndSet(slot, null);
    }
    if (workspace == null) {
      workspace = new Workspace(plan, keysSpec);
    }
    workspace.keys().bind(data, context);
    return workspace;
  }

  void giveBack(Workspace workspace) {
    workspace.release();
    for (int i = 0, home = home(); i < SLOTS; i++) {
      int slot = (home + i) & (SLOTS - 1);
      if (idle.getPlain(slot) == null) {
        // No compare-and-set: a race only drops a spare workspace.
        idle.setRelease(slot, workspace);
        return;
      }
    }
  }

  private static int home() {
    return (int) Thread.currentThread().getId();
  }
}
