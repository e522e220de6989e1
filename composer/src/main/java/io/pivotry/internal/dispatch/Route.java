package io.pivotry.internal.dispatch;

import io.pivotry.api.DirectSorter;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.EngineSource;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Situation;
import org.jspecify.annotations.Nullable;

/**
 * A case that is ready to be taken: a stage or small sorter, with its engine once that is needed.
 */
public final class Route {
  private final EngineSource source;
  private final KeyType type;
  private final Plan plan;
  private final boolean byKeys;
  private final int maxSize;
  private final @Nullable DirectSorter direct;
  private volatile @Nullable Engine engine;

  Route(EngineSource source, Situation situation, Plan plan, boolean byKeys, int maxSize) {
    this.maxSize = maxSize;
    this.source = source;
    this.type = situation.type();
    this.plan = plan;
    this.byKeys = byKeys;
    direct =
        situation.dropIn()
                && plan instanceof Plan.Small small
                && small.before().isEmpty()
                && small.sorter().create() instanceof DirectSorter sorter
            ? sorter
            : null;
  }

  public Plan plan() {
    return plan;
  }

  /** Returns the largest size that its case allows. */
  int maxSize() {
    return maxSize;
  }

  /** Returns whether objects are sorted by the keys of their comparator, if it has any. */
  public boolean byKeys() {
    return byKeys;
  }

  /** Returns what takes the caller's array or list as it is, or null if the engine must sort. */
  public @Nullable DirectSorter direct() {
    return direct;
  }

  /** Returns the engine. Threads that race for it may each make one, and any of those will do. */
  public Engine engine() {
    Engine made = engine;
    if (made == null) {
      made = source.engine(plan, type);
      engine = made;
    }
    return made;
  }
}
