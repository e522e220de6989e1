package io.pivotry.internal.dispatch;

import io.pivotry.api.internal.ObjectInput;
import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Condition;
import io.pivotry.internal.plan.EngineSource;
import io.pivotry.internal.plan.Inspector;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Situation;
import io.pivotry.internal.plan.When;
import io.pivotry.internal.threads.Pool;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Picks the {@link Route} of a call, among the cases that one {@link Situation} leaves open. */
public final class Choice {

  /** What came of asking a case. */
  public enum Outcome {
    OTHER_SIZE,
    OTHER_COMPARATOR,
    OTHER_DATA,
    TAKEN
  }

  /** Is told of each case that is asked, in order to explain a choice. */
  public interface Listener {
    /** The probe is the one that said yes, or null. */
    void asked(Case asked, Outcome outcome, @Nullable PartSpec probe);
  }

  /** A case, whose plan is either a route or further cases. */
  private static final class Entry {
    final Case source;
    final int minSize;
    final int maxSize;

    /** Whether the size is its only condition. */
    final boolean bySize;

    /** The number of its first probe among all of the choice. */
    final int firstProbe;

    final @Nullable Route route;
    final Entry[] inner;

    Entry(Case source, int firstProbe, @Nullable Route route, Entry[] inner) {
      this.source = source;
      this.firstProbe = firstProbe;
      this.route = route;
      this.inner = inner;
      minSize = source.when().minSize();
      maxSize = source.when().maxSize();
      bySize = source.when().values().isEmpty() && source.when().data().isEmpty();
    }
  }

  private final EngineSource source;
  private final Situation situation;
  private final List<PartSpec> probes = new ArrayList<>();
  private final List<Route> routes = new ArrayList<>();
  private final Entry[] entries;

  /** Null if there is no probe. */
  private final @Nullable Pool<Inspector> idle;

  /** What inspectors are made from; null until a probe is asked. It never holds a caller's data. */
  private volatile @Nullable Inspector prototype;

  /** Takes a plan that the situation has resolved. */
  public Choice(EngineSource source, Situation situation, Plan plan) {
    this.source = source;
    this.situation = situation;
    entries =
        entries(
            plan instanceof Plan.Cases choice
                ? choice.cases()
                : List.of(new Case(When.ALWAYS, plan)),
            true,
            Integer.MAX_VALUE);
    idle = probes.isEmpty() ? null : new Pool<>();
  }

  private Entry[] entries(List<Case> cases, boolean byKeys, int outerMaxSize) {
    Entry[] made = new Entry[cases.size()];
    for (int i = 0; i < made.length; i++) {
      Case each = cases.get(i);
      int firstProbe = probes.size();
      probes.addAll(each.when().data());
      int maxSize = Math.min(outerMaxSize, each.when().maxSize());
      if (each.plan() instanceof Plan.Cases choice) {
        made[i] =
            new Entry(
                each, firstProbe, null, entries(choice.cases(), byKeys && each.byKeys(), maxSize));
      } else {
        Route route = new Route(source, situation, each.plan(), byKeys && each.byKeys(), maxSize);
        routes.add(route);
        made[i] = new Entry(each, firstProbe, route, new Entry[0]);
      }
    }
    return made;
  }

  /** Returns all routes, in the order of their cases. */
  List<Route> routes() {
    return routes;
  }

  /** Returns the route of the first case if a largest size is all that it asks for; else null. */
  @Nullable Route firstBySize() {
    return entries[0].bySize && entries[0].minSize <= 2 ? entries[0].route : null;
  }

  /** Returns the route of a call if its size is enough to tell, and else null. */
  @Nullable Route bySize(int size) {
    for (Entry entry : entries) {
      if (size >= entry.minSize && size <= entry.maxSize) {
        return entry.bySize ? entry.route : null;
      }
    }
    return null;
  }

  /**
   * Returns the route of a call, or null if no case takes it.
   *
   * @param data what the key type says, but for objects an {@link ObjectInput}
   */
  public @Nullable Route choose(
      Object data, @Nullable Object context, int from, int to, @Nullable Listener listener) {
    // The inspector is borrowed for the first probe. If a comparator throws, it is dropped.
    Inspector inspector = null;
    Route route = null;
    Entry[] asked = entries;
    for (int i = 0; i < asked.length && route == null; i++) {
      Entry entry = asked[i];
      When when = entry.source.when();
      Outcome outcome = Outcome.TAKEN;
      PartSpec probe = null;
      if (!when.takesSize(to - from)) {
        outcome = Outcome.OTHER_SIZE;
      } else if (!entry.bySize && !takesComparator(when, data)) {
        outcome = Outcome.OTHER_COMPARATOR;
      } else if (!entry.bySize && !when.data().isEmpty()) {
        inspector = inspector != null ? inspector : borrow(data, context, from, to);
        probe = firstToSayYes(entry, inspector);
        outcome = probe != null ? Outcome.TAKEN : Outcome.OTHER_DATA;
      }
      if (listener != null) {
        listener.asked(entry.source, outcome, probe);
      }
      if (outcome == Outcome.TAKEN) {
        route = entry.route;
        asked = entry.inner;
        i = -1;
      }
    }
    if (inspector != null) {
      inspector.release();
      Objects.requireNonNull(idle).offer(inspector);
    }
    return route;
  }

  private static boolean takesComparator(When when, Object data) {
    return when.values().isEmpty()
        || when.allows(Condition.COMPARATOR, ((ObjectInput) data).hasKeys() ? "keyed" : "opaque");
  }

  private static @Nullable PartSpec firstToSayYes(Entry entry, Inspector inspector) {
    List<PartSpec> own = entry.source.when().data();
    for (int i = 0; i < own.size(); i++) {
      if (inspector.ask(entry.firstProbe + i)) {
        return own.get(i);
      }
    }
    return null;
  }

  private Inspector borrow(Object data, @Nullable Object context, int from, int to) {
    Inspector inspector = Objects.requireNonNull(idle).poll();
    if (inspector == null) {
      Inspector known = prototype;
      if (known == null) {
        known = source.inspector(probes, situation.type());
        prototype = known;
      }
      inspector = known.another();
    }
    inspector.start(data, context, from, to);
    return inspector;
  }
}
