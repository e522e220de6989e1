package io.pivotry.internal.engine;

import io.pivotry.internal.threads.Team;
import org.jspecify.annotations.Nullable;

/** The threads of one parallel sort, whose jobs each get a workspace on the caller's data. */
record ParallelWorkers(Team team, PooledEngine engine, Object data, @Nullable Object context) {

  /** One of several jobs that may run at once. */
  interface Job {
    void run(Workspace workspace, int index);
  }

  /** Runs jobs 0 to {@code count - 1}; see {@link Team#forEach}. */
  void forEach(int count, Job job) {
    team.forEach(
        count,
        index -> {
          Workspace workspace = engine.borrow(data, context);
          job.run(workspace, index);
          engine.giveBack(workspace);
        });
  }
}
