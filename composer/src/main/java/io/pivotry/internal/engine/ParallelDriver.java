package io.pivotry.internal.engine;

import io.pivotry.internal.engine.Backlog.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sorts with a crew. While a range is more than one thread's share, each step of the first stage is
 * itself spread over threads. Then each thread takes the largest range left, and splits it again
 * only if the others might have to wait for it (guided self-scheduling, Polychronopoulos and Kuck).
 */
final class ParallelDriver implements Driver {
  /** Smaller ranges take less time than waking a thread. */
  private static final int MIN_SPLIT_SIZE = 1 << 13;

  private static final int MIN_STRIPE_SIZE = 1 << 15;

  /** Stripes cost a further pass, so a range may exceed a thread's share by this factor. */
  private static final double TOLERATED_SHARE = 1.25;

  /** No thread waits long for a range that is this fraction of a share. */
  private static final int RANGES_PER_THREAD = 64;

  private final Crew crew;
  private final Workspace leader;

  ParallelDriver(Crew crew, Workspace leader) {
    this.crew = crew;
    this.leader = leader;
  }

  @Override
  public void sort(int from, int to, int wantFrom, int wantTo, int inherited) {
    int threads = crew.threads();
    int minSize = Math.max(MIN_SPLIT_SIZE, leader.partitioner().minSize());
    int grain = Math.max(minSize, (to - from) / (RANGES_PER_THREAD * threads));
    if (to - from <= grain) {
      leader.driver().sort(from, to, from, to, inherited);
      return;
    }
    Backlog backlog = new Backlog();
    backlog.add(new Range(from, to, Math.min(inherited, StageDriver.budget(to - from))));
    List<Range> large = takeLarge(backlog, grain);
    for (; !large.isEmpty(); large = takeLarge(backlog, grain)) {
      splitTogether(large, backlog, from);
    }
    crew.forEach(threads, (workspace, i) -> drain(workspace, backlog, grain, from));
  }

  private List<Range> takeLarge(Backlog backlog, int grain) {
    int share = (int) (TOLERATED_SHARE * backlog.keys() / crew.threads());
    return backlog.takeSplittable(Math.max(grain, share));
  }

  private void splitTogether(List<Range> ranges, Backlog backlog, int leftmost) {
    double share = ranges.stream().mapToDouble(Range::size).sum() / crew.threads();
    crew.forEach(
        ranges.size(),
        (workspace, i) -> {
          Range range = ranges.get(i);
          int count =
              (int) Math.min(Math.round(range.size() / share), range.size() / MIN_STRIPE_SIZE);
          split(workspace, range, count > 1 ? new Stripes(crew, count) : null, backlog, leftmost);
        });
  }

  private void drain(Workspace workspace, Backlog backlog, int grain, int leftmost) {
    while (!crew.failed()) {
      Range range = backlog.takeLargest();
      if (range == null) {
        return;
      }
      try {
        if (range.splittable(Math.max(grain, backlog.keys() / crew.threads()))) {
          split(workspace, range, null, backlog, leftmost);
          continue;
        }
      } finally {
        backlog.settle();
      }
      workspace.driver().sort(range.from(), range.to(), range.from(), range.to(), range.budget());
    }
  }

  private static void split(
      Workspace workspace, Range range, @Nullable Stripes stripes, Backlog backlog, int leftmost) {
    Partitioner partitioner = workspace.partitioner();
    partitioner.split(range.from(), range.to(), range.from() > leftmost, stripes);
    int start = partitioner.start();
    for (int group = 0; group < partitioner.groups(); group++) {
      int end = partitioner.ends()[group];
      if (end - start > 1) {
        backlog.add(new Range(start, end, range.budget() - partitioner.stepCost()));
      }
      start = end + partitioner.gap();
    }
  }
}
