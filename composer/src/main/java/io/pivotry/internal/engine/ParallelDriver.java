package io.pivotry.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Sorts with a crew: splits ranges by the first stage, round by round, until each is a small share
 * of the work, then sorts them side by side. While there are fewer ranges than threads, each step
 * is itself spread over threads.
 */
final class ParallelDriver implements Driver {
  /** Smaller ranges take less time than waking a thread. */
  private static final int MIN_SPLIT_SIZE = 1 << 13;

  private static final int MIN_STRIPE_SIZE = 1 << 15;

  /** Enough ranges that no thread waits long for the last one. */
  private static final int RANGES_PER_THREAD = 8;

  private record Range(int from, int to, int budget) {
    int size() {
      return to - from;
    }
  }

  private final Crew crew;
  private final Workspace leader;

  ParallelDriver(Crew crew, Workspace leader) {
    this.crew = crew;
    this.leader = leader;
  }

  @Override
  public void sort(int from, int to, int wantFrom, int wantTo, int inherited) {
    Partitioner first = leader.partitioner();
    int share = (to - from) / (RANGES_PER_THREAD * crew.threads());
    int grain = Math.max(share, Math.max(MIN_SPLIT_SIZE, first.minSize()));
    if (to - from <= grain) {
      leader.driver().sort(from, to, from, to, inherited);
      return;
    }
    List<Range> ready = new ArrayList<>();
    List<Range> large =
        List.of(new Range(from, to, Math.min(inherited, StageDriver.budget(to - from))));
    while (!large.isEmpty()) {
      List<Range> groups = splitAll(large, from);
      large = new ArrayList<>();
      for (Range group : groups) {
        (group.size() > grain && group.budget() > 0 ? large : ready).add(group);
      }
    }
    ready.sort((a, b) -> b.size() - a.size());
    crew.forEach(
        ready.size(),
        (workspace, i) -> {
          Range range = ready.get(i);
          workspace
              .driver()
              .sort(range.from(), range.to(), range.from(), range.to(), range.budget());
        });
  }

  private List<Range> splitAll(List<Range> ranges, int leftmost) {
    double keysPerThread = 0;
    for (Range range : ranges) {
      keysPerThread += (double) range.size() / crew.threads();
    }
    double fairShare = keysPerThread;
    List<Range> groups = Collections.synchronizedList(new ArrayList<>());
    crew.forEach(
        ranges.size(),
        (workspace, i) -> {
          Range range = ranges.get(i);
          int stripes =
              (int) Math.min(Math.round(range.size() / fairShare), range.size() / MIN_STRIPE_SIZE);
          Partitioner partitioner = workspace.partitioner();
          partitioner.split(
              range.from(),
              range.to(),
              range.from() > leftmost,
              stripes > 1 ? new Stripes(crew, stripes) : null);
          int start = partitioner.start();
          for (int group = 0; group < partitioner.groups(); group++) {
            int end = partitioner.ends()[group];
            if (end - start > 1) {
              groups.add(new Range(start, end, range.budget() - partitioner.stepCost()));
            }
            start = end + partitioner.gap();
          }
        });
    return groups;
  }
}
