package io.pivotry.internal.engine;

import io.pivotry.api.NoInline;
import io.pivotry.api.internal.ObjectOrder;
import io.pivotry.api.internal.keys.ArrayViews;
import io.pivotry.api.spi.Keys;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.threads.Pool;
import io.pivotry.internal.threads.Team;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** Runs a plan on workspaces that it lends to one thread at a time. */
public final class PooledEngine implements Engine {
  /** Up to this size a sort allocates nothing, not even a view that the JIT would remove. */
  private static final int NO_GARBAGE_SIZE = 64;

  private static final int MAX_LOOKED_AHEAD = 4096;

  private final Plan plan;
  private final PartSpec keysSpec;
  private final boolean finishesRuns;
  private final boolean looksAhead;
  private final Pool<Workspace> idle = new Pool<>();

  /** Creates an engine for a resolved plan, given what makes the keys of its type. */
  public PooledEngine(Plan plan, KeyType type, PartSpec keysSpec) {
    this.plan = plan;
    this.keysSpec = keysSpec;
    // The first workspace is made now, so that a class that cannot start fails here and not later.
    Workspace first = new Workspace(plan, keysSpec);
    finishesRuns = first.finishesRuns();
    looksAhead = finishesRuns && type.arrayType() != null;
    idle.offer(first);
  }

  @Override
  public void sort(
      Object data, @Nullable Object context, int from, int to, int wantFrom, int wantTo) {
    boolean whole = wantFrom == from && wantTo == to;
    int ascendingEnd = context instanceof ObjectOrder order ? order.ascendingEnd() : from;
    // Check whether a short array is already sorted before borrowing a workspace, because the
    // borrowing takes about as long as scanning a hundred keys.
    if (whole && looksAhead && to - from > NO_GARBAGE_SIZE && to - from <= MAX_LOOKED_AHEAD) {
      ascendingEnd = ascendingEnd(data, from, to);
      if (ascendingEnd == to) {
        return;
      }
    }
    Workspace workspace = borrow(data, context);
    if (finishesRuns && ascendingEnd > from) {
      workspace.noteAscendingEnd(ascendingEnd);
    }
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
    Workspace workspace = idle.poll();
    if (workspace == null) {
      workspace = new Workspace(plan, keysSpec);
    }
    workspace.keys().bind(data, context);
    return workspace;
  }

  void giveBack(Workspace workspace) {
    workspace.release();
    idle.offer(workspace);
  }
}
