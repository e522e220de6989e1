package io.pivotry.internal.dispatch;

import io.pivotry.api.DirectSorter;
import io.pivotry.api.internal.ObjectInput;
import io.pivotry.internal.FirstUse;
import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.EngineSource;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Situation;
import io.pivotry.internal.plan.UnsupportedKeysException;
import io.pivotry.internal.plan.When;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hands each call of one key type and operation to the case that takes it. Thread-safe.
 *
 * <p>Most conditions are settled once, which leaves a {@link Choice} by size, comparator and data.
 * It is made anew when a case's {@code first} has run out, and when the {@link WarmUp} has ended.
 */
public final class Dispatcher {
  /** Enough heap to load the classes of a choice, which are few beside those of an engine. */
  private static final int CHOICE_BYTES = FirstUse.ENGINE_BYTES / 2;

  private final EngineSource source;
  private final KeyType type;
  private final boolean selecting;
  private final Plan plan;

  // The choices for the calls that are drop-ins and for the others; null until they are needed.
  private volatile @Nullable Choice dropIns;
  private volatile @Nullable Choice others;

  /** Only approximate under several threads, as an exact count would slow their short sorts. */
  private long keysSorted;

  /** The count at which the next {@code first} runs out; 0 if none is left. */
  private long nextFirst;

  // What the choices go by. Unlike the count, these are written only under the lock.
  private long keysSettled;
  private boolean warmed;

  /** The first case, if it hands all short drop-ins to a direct sorter and no key is counted. */
  private @Nullable Route shortest;

  /** Null unless this JVM would take a case that has not been warmed up yet. */
  private volatile @Nullable WarmUp warmUp;

  Dispatcher(EngineSource source, KeyType type, boolean selecting) {
    this.source = source;
    this.type = type;
    this.selecting = selecting;
    plan = source.plan(type);
  }

  /** Sorts numbers, or handles under a comparator; see {@link Engine#sort}. */
  public void sort(
      Object data, @Nullable Object context, int from, int to, int wantFrom, int wantTo) {
    if (to - from < 2) {
      return;
    }
    DirectSorter direct = directFor(to - from);
    if (direct != null) {
      sortDirectly(direct, data, from, to);
    } else {
      sortByCase(data, context, from, to, wantFrom, wantTo);
    }
  }

  private void sortByCase(
      Object data, @Nullable Object context, int from, int to, int wantFrom, int wantTo) {
    Route route = choose(true, data, context, from, to);
    DirectSorter direct = route.direct();
    if (direct != null) {
      sortDirectly(direct, data, from, to);
    } else {
      route.engine().sort(data, context, from, to, wantFrom, wantTo);
    }
  }

  private void sortDirectly(DirectSorter direct, Object array, int from, int to) {
    direct.sortNumbers(array, from, to);
    if (isNaN(array, to - 2)) {
      sortNans(array, from, to);
    }
  }

  /** Puts the NaNs at the end in order too, so that the result does not depend on the case. */
  private void sortNans(Object array, int from, int to) {
    int first = to - 2;
    while (first > from && isNaN(array, first - 1)) {
      first--;
    }
    choose(false, array, null, first, to).engine().sort(array, null, first, to, first, to);
  }

  private static boolean isNaN(Object array, int index) {
    return array instanceof float[] floats
        ? Float.isNaN(floats[index])
        : array instanceof double[] doubles && Double.isNaN(doubles[index]);
  }

  /**
   * Returns the direct sorter of the first case if that takes a drop-in of this size, and else
   * null. It is what {@link #choose} would find, in the few nanoseconds that the shortest sorts can
   * spare.
   */
  public @Nullable DirectSorter directFor(int size) {
    Route route = shortest;
    return route != null && size <= route.maxSize() ? route.direct() : null;
  }

  /**
   * Returns the route of a call of at least two keys, and counts them.
   *
   * @param dropIn false if no direct sorter may get the keys, even if their type has one
   * @param data what the key type says, but for objects an {@link ObjectInput}
   * @throws UnsupportedOperationException if no case matches
   */
  public Route choose(boolean dropIn, Object data, @Nullable Object context, int from, int to) {
    Choice choice = dropIn ? dropIns : others;
    Route route = choice == null ? null : choice.bySize(to - from);
    if (route == null) {
      route = ask(choice, dropIn, data, context, from, to);
    }
    if (nextFirst != 0 && (keysSorted += to - from) >= nextFirst) {
      advance(keysSorted, false);
    }
    WarmUp pending = warmUp;
    if (pending != null && route.direct() == null) {
      pending.count(to - from);
    }
    return route;
  }

  private Route ask(
      @Nullable Choice known,
      boolean dropIn,
      Object data,
      @Nullable Object context,
      int from,
      int to) {
    Route route =
        (known != null ? known : prepare(dropIn, false)).choose(data, context, from, to, null);
    if (route == null) {
      route = prepare(dropIn, true).choose(data, context, from, to, null);
    }
    if (route == null) {
      throw new UnsupportedKeysException(
          "no case of this sorter matches " + (to - from) + " " + type.conditionValue() + " keys");
    }
    return route;
  }

  /**
   * Makes the choice for drop-ins or for the other calls.
   *
   * @param whole if false, it may have only the {@linkplain #leadingCases leading cases}
   */
  private synchronized Choice prepare(boolean dropIn, boolean whole) {
    nextFirst = nextFirst();
    Situation situation = situation(dropIn);
    Choice choice =
        new FirstUse<Choice>(CHOICE_BYTES) {
          @Override
          protected Choice compute() {
            List<Case> leading = whole ? List.of() : leadingCases(situation);
            if (!leading.isEmpty()) {
              return new Choice(source, situation, new Plan.Cases(leading).resolve(situation));
            }
            Choice made = new Choice(source, situation, plan.resolve(situation));
            if (!situation.warm() && warmUp == null && needsWarmUp(plan, situation)) {
              warmUp = new WarmUp(Dispatcher.this);
            }
            return made;
          }
        }.get();
    if (dropIn) {
      dropIns = choice;
      shortest = nextFirst == 0 ? choice.firstBySize() : null;
    } else {
      others = choice;
    }
    return choice;
  }

  /**
   * Returns the small sorters that start the plan and ask nothing about the JVM. A program whose
   * calls all end there never loads the Vector API.
   */
  private List<Case> leadingCases(Situation situation) {
    List<Case> leading = new ArrayList<>();
    if (plan instanceof Plan.Cases choice) {
      for (Case each : choice.cases()) {
        if (each.when().asksJvm() || each.warmUp() || !(each.plan() instanceof Plan.Small)) {
          break;
        } else if (each.when().leftOpenBy(situation) != null) {
          leading.add(each);
        }
      }
    }
    return leading;
  }

  /** Returns whether a situation leaves open a case that needs a warm-up, at any depth. */
  private static boolean needsWarmUp(Plan plan, Situation situation) {
    if (plan instanceof Plan.Cases choice) {
      for (Case each : choice.cases()) {
        When left = each.when().leftOpenBy(situation);
        if (left != null && (each.warmUp() || needsWarmUp(each.plan(), situation))) {
          return true;
        } else if (left != null && left.isAlways()) {
          return false;
        }
      }
    }
    return plan instanceof Plan.Stage stage && needsWarmUp(stage.below(), situation.belowStage());
  }

  /** Returns the situation of the next call. */
  public synchronized Situation situation(boolean dropIn) {
    // Only the keys that vectors reach have anything to warm up.
    return situation(dropIn, warmed || type.arrayType() == null);
  }

  private synchronized Situation situation(boolean dropIn, boolean isWarm) {
    return new Situation(type, selecting, dropIn && type.isDropIn(), false, isWarm, keysSettled);
  }

  /** Returns a new choice among all cases, as they are before or after the warm-up. */
  Choice choiceIf(boolean isWarm) {
    Situation situation = situation(true, isWarm);
    return new Choice(source, situation, plan.resolve(situation));
  }

  /** Returns the engine of the {@linkplain Plan#usual usual} case, before the warm-up. */
  Engine portableEngine() {
    Plan resolved = plan.resolve(situation(false, false));
    return source.engine(resolved.usual(Integer.MAX_VALUE), type);
  }

  KeyType type() {
    return type;
  }

  /** Moves on to a later situation, whose choices the next calls will make. */
  synchronized void advance(long sorted, boolean nowWarm) {
    keysSettled = Math.max(keysSettled, sorted);
    nextFirst = nextFirst();
    if (nowWarm) {
      warmed = true;
      warmUp = null;
    }
    dropIns = null;
    shortest = null;
    others = null;
  }

  private long nextFirst() {
    long next = Long.MAX_VALUE;
    for (Case each : plan.allCases()) {
      if (each.when().first() > keysSettled) {
        next = Math.min(next, each.when().first());
      }
    }
    return next == Long.MAX_VALUE ? 0 : next;
  }

  /** Returns once the choice is the one that a long-running program would reach. */
  public void warmUp() {
    advance(Situation.steady(type).keysSorted(), false);
    if (warmUp == null && !situation(true).warm()) {
      prepare(true, true);
    }
    WarmUp pending = warmUp;
    if (pending != null) {
      pending.run();
    }
  }
}
