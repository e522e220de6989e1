package io.pivotry.internal.engine;

import io.pivotry.internal.threads.RangeQueue;
import io.pivotry.internal.threads.RangeQueue.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sorts with several threads. While a range is more than one thread's share, each step of the first
 * stage is itself spread over threads. Then each thread takes the largest range left, and splits it
 * again only if the others might have to wait for it (guided self-scheduling, Polychronopoulos and
 * Kuck).
 */
final class ParallelDriver implements Driver {
  /** Smaller ranges take less time than waking a thread. */
  private static final int MIN_SPLIT_SIZE = 1 << 13;

  private static final int MIN_STRIPE_SIZE = 1 << 15;

  /** Stripes cost a further pass, so a range may exceed a thread's share by this factor. */
  private static final double TOLERATED_SHARE = 1.25;

  /** No thread waits long for a range that is this fraction of a share. */
  private static final int RANGES_PER_THREAD = 64;

  private final ParallelWorkers workers;
  private final StageDriver leader;

  ParallelDriver(ParallelWorkers workers, StageDriver leader) {
    this.workers = workers;
    this.leader = leader;
  }

  @Override
  public void sort(int from, int to, int wantFrom, int wantTo, int inherited) {
    int threads = workers.team().threads();
    int minSize = Math.max(MIN_SPLIT_SIZE, leader.partitioner().minSize());
    int grain = Math.max(minSize, (to - from) / (RANGES_PER_THREAD * threads));
    if (to - from <= grain) {
      leader.sort(from, to, from, to, inherited);
      return;
    }
    RangeQueue queue = new RangeQueue();
    queue.add(new Range(from, to, Math.min(inherited, StageDriver.budget(to - from)), false));
    List<Range> large = takeLarge(queue, grain);
    for (; !large.isEmpty(); large = takeLarge(queue, grain)) {
      splitTogether(large, queue);
    }
    workers.forEach(threads, (workspace, i) -> drain(workspace, queue, grain));
  }

  private List<Range> takeLarge(RangeQueue queue, int grain) {
    int share = (int) (TOLERATED_SHARE * queue.keys() / workers.team().threads());
    return queue.takeSplittable(Math.max(grain, share));
  }

  private void splitTogether(List<Range> ranges, RangeQueue queue) {
    double share = ranges.stream().mapToDouble(Range::size).sum() / workers.team().threads();
    workers.forEach(
        ranges.size(),
        (workspace, i) -> {
          Range range = ranges.get(i);
          int count =
              (int) Math.min(Math.round(range.size() / share), range.size() / MIN_STRIPE_SIZE);
          split(
              workspace, range, count > 1 ? new ParallelPartitioner(workers, count) : null, queue);
        });
  }

  private void drain(Workspace workspace, RangeQueue queue, int grain) {
    while (!workers.team().failed()) {
      Range range = queue.takeLargest();
      if (range == null) {
        return;
      }
      try {
        if (range.splittable(Math.max(grain, queue.keys() / workers.team().threads()))) {
          split(workspace, range, null, queue);
          continue;
        }
      } finally {
        queue.settle();
      }
      workspace.stage().sort(range.from(), range.to(), range.from(), range.to(), range.budget());
    }
  }

  private static void split(
      Workspace workspace, Range range, @Nullable ParallelPartitioner stripes, RangeQueue queue) {
    Split split =
        workspace
            .stage()
            .split(
                range.from(),
                range.to(),
                range.afterPivot(),
                range.from(),
                range.to(),
                range.budget(),
                stripes);
    int start = split.start;
    for (int group = 0; group < split.groups; group++) {
      int end = split.ends[group];
      if (end - start > 1 && !split.isFinished(group)) {
        boolean afterPivot = group > 0 ? split.gap > 0 : start > range.from() || range.afterPivot();
        queue.add(new Range(start, end, range.budget() - split.cost, afterPivot));
      }
      start = end + split.gap;
    }
  }
}
