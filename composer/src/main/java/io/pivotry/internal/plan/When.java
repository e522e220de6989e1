package io.pivotry.internal.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The conditions of a {@link Case}, all of which must hold.
 *
 * @param values those that each condition may have; one that is missing may have any
 * @param first the case holds while fewer keys than this have been sorted
 * @param data probes, of which one must say yes if there are any
 */
public record When(
    Map<Condition, List<String>> values,
    int minSize,
    int maxSize,
    long first,
    List<PartSpec> data) {

  /** Holds for every call. */
  public static final When ALWAYS =
      new When(Map.of(), 0, Integer.MAX_VALUE, Long.MAX_VALUE, List.of());

  /** Returns whether there is no condition. */
  public boolean isAlways() {
    return values.isEmpty() && first == Long.MAX_VALUE && !asksCall();
  }

  /** Returns whether a condition depends on the call's size, comparator or data. */
  public boolean asksCall() {
    return minSize > 0
        || maxSize < Integer.MAX_VALUE
        || !data.isEmpty()
        || values.containsKey(Condition.COMPARATOR);
  }

  public boolean asksJvm() {
    return values.containsKey(Condition.SIMD) || values.containsKey(Condition.COMPRESS_BITS);
  }

  public boolean takesSize(int size) {
    return size >= minSize && size <= maxSize;
  }

  /** Returns whether a condition may have this value. */
  public boolean allows(Condition condition, String value) {
    List<String> allowed = values.get(condition);
    return allowed == null || allowed.contains(value);
  }

  /** Returns the conditions that a situation leaves to the call, or null if it rules them out. */
  public @Nullable When leftOpenBy(Situation situation) {
    if (situation.keysSorted() >= first) {
      return null;
    }
    Map<Condition, List<String>> open = Map.of();
    // The keys come first in this order, because the last conditions load the Vector API.
    for (Condition condition : Condition.values()) {
      List<String> allowed = values.get(condition);
      if (allowed != null) {
        String value = condition.valueIn(situation);
        if (value == null) {
          open = Map.of(condition, allowed);
        } else if (!allowed.contains(value)) {
          return null;
        }
      }
    }
    return new When(open, minSize, maxSize, Long.MAX_VALUE, data);
  }

  /** Returns these conditions with other values for one, or without it if they are null. */
  public When with(Condition condition, @Nullable List<String> allowed) {
    Map<Condition, List<String>> changed = new HashMap<>(values);
    changed.compute(condition, (key, old) -> allowed);
    return new When(Map.copyOf(changed), minSize, maxSize, first, data);
  }

  public When withData(List<PartSpec> probes) {
    return new When(values, minSize, maxSize, first, probes);
  }
}
