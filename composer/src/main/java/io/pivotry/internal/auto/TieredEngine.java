package io.pivotry.internal.auto;

import io.pivotry.api.JdkShare;
import io.pivotry.internal.FirstUse;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.EngineSource;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.Plan;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * An engine that invests in speed as it gets work. It has up to three tiers:
 *
 * <ol>
 *   <li>The JDK sorts the {@linkplain EngineSource#jdkKeys first keys}, in less time than an engine
 *       takes to load.
 *   <li>The <i>portable</i> plan leaves out the cases that have {@code warm-up = true}.
 *   <li>If this JVM would take such a case, a background thread warms it up once the portable plan
 *       has sorted enough keys, and switches over. Cold vector code is many times slower than
 *       scalar code.
 * </ol>
 */
public final class TieredEngine implements Engine {
  private static final long KEYS_TO_WARM_UP = 1 << 22;

  /**
   * The JDK may copy a whole array to merge its runs, so it gets none that is larger than our
   * scratch may be.
   */
  private static final int MAX_JDK_BYTES = 4_000_000;

  private final EngineSource source;
  private final KeyType type;
  private final boolean selecting;
  private final AtomicLong keysSeen = new AtomicLong();
  private final Object upgradeLock = new Object();
  private boolean upgradeStarted;
  private volatile @Nullable Engine portable;
  private volatile @Nullable Engine steady;

  /** That of the latest tier. A thread that sees an older one still sorts correctly. */
  private JdkShare jdkShare = JdkShare.NONE;

  /**
   * Creates an engine for arrays of numbers, which follows the plan for selection or that for
   * sorting.
   */
  public TieredEngine(EngineSource source, KeyType type, boolean selecting) {
    this.source = source;
    this.type = type;
    this.selecting = selecting;
  }

  @Override
  public void sort(
      Object data, @Nullable Object context, int from, int to, int wantFrom, int wantTo) {
    boolean wide = type == KeyType.LONG || type == KeyType.DOUBLE;
    if (portable != null
        || (long) (to - from) * (wide ? Long.BYTES : Integer.BYTES) > MAX_JDK_BYTES
        || keysSeen.addAndGet(to - from) > source.jdkKeys(type)) {
      engineFor(to - from).sort(data, context, from, to, wantFrom, wantTo);
      return;
    }
    int nans = JdkNumbers.sort(data, from, to);
    if (to - nans > 1) {
      portable().sort(data, context, nans, to, nans, to);
    }
  }

  @Override
  public boolean finishesRuns() {
    return engineFor(0).finishesRuns();
  }

  @Override
  public JdkShare jdkShare() {
    return jdkShare;
  }

  @Override
  public void finishSort(
      Object data, @Nullable Object context, int from, int ascendingEnd, int to) {
    engineFor(to - from).finishSort(data, context, from, ascendingEnd, to);
  }

  @Override
  public void parallelSort(
      Object data, @Nullable Object context, int from, int to, ForkJoinPool pool) {
    engineFor(to - from).parallelSort(data, context, from, to, pool);
  }

  @Override
  public void reverse(Object data, int from, int to) {
    engineFor(0).reverse(data, from, to);
  }

  @Override
  public void partitionOnce(Object data, @Nullable Object context, int from, int to) {
    engineFor(to - from).partitionOnce(data, context, from, to);
  }

  /** Moves to the last tier, and returns when it is in use. */
  public void warmUp() {
    Engine scalar = portable();
    synchronized (upgradeLock) {
      if (steady == null) {
        Engine fastest = fastest(scalar);
        jdkShare = fastest.jdkShare();
        steady = fastest;
      }
    }
  }

  private void warmUpQuietly() {
    try {
      warmUp();
    } catch (RuntimeException | Error e) {
      // The heap may be full, or the class loader closed. The program did not ask for this thread,
      // and may treat an uncaught error as fatal; the scalar engine serves it as before.
      steady = portable;
    }
  }

  private Engine fastest(Engine scalar) {
    Plan warm = plan().resolve(type, true);
    if (warm.equals(plan().resolve(type, false)) || !SimdSpeedCheck.canPass()) {
      return scalar;
    }
    Engine candidate = source.engine(warm, type);
    return SimdSpeedCheck.passes(candidate, scalar, type) ? candidate : scalar;
  }

  private Plan plan() {
    return selecting ? source.plan(type).forSelection() : source.plan(type);
  }

  private Engine engineFor(int size) {
    Engine engine = steady;
    if (engine != null) {
      return engine;
    }
    engine = portable();
    if (steady == null && keysSeen.getAndAdd(size) >= KEYS_TO_WARM_UP) {
      startUpgrade();
    }
    return engine;
  }

  private synchronized void startUpgrade() {
    if (!upgradeStarted) {
      upgradeStarted = true;
      try {
        Thread thread = new Thread(null, this::warmUpQuietly, "pivotry-warm-up", 0, false);
        thread.setDaemon(true);
        thread.start();
      } catch (OutOfMemoryError | SecurityException e) {
        // No thread is to be had, and the caller's sort needs none.
      }
    }
  }

  private Engine portable() {
    Engine engine = portable;
    return engine != null ? engine : loadPortable();
  }

  private synchronized Engine loadPortable() {
    Engine engine = portable;
    if (engine == null) {
      engine =
          new FirstUse<Engine>(FirstUse.ENGINE_BYTES) {
            @Override
            protected Engine compute() {
              Plan plan = plan();
              Engine scalar = source.engine(plan.resolve(type, false), type);
              if (type.arrayType() == null || !plan.warmsUp(type)) {
                steady = scalar;
              }
              return scalar;
            }
          }.get();
      jdkShare = engine.jdkShare();
      keysSeen.set(0);
      portable = engine;
    }
    return engine;
  }
}
