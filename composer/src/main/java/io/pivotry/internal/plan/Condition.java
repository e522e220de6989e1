package io.pivotry.internal.plan;

import io.pivotry.api.VectorSupport;
import org.jspecify.annotations.Nullable;

/** What a {@link Case} can depend on, as far as that is one of a few names. */
public enum Condition {
  /** The key type. Primitives under a comparator count as objects, and counted keys as longs. */
  KEYS("keys", "byte short char int long float double object"),

  /** Whether all keys are to be sorted, or only some ranks. */
  OPERATION("operation", "sort select"),

  /**
   * Whether the keys are an array or list that one thread is to put in order, as the JDK's sort
   * would. Buffers, indexes and primitives under a comparator are not.
   */
  DROP_IN("drop-in", "true false"),
  /** Whether the sorter's classes are in its jar, as those of {@code auto} and of exports are. */
  PREBUILT("prebuilt", "true false"),
  /**
   * Whether the comparator has keys to sort by. Numbers in their natural order have neither value.
   */
  COMPARATOR("comparator", "keyed opaque"),
  /** How this JVM reaches SIMD instructions for the keys. */
  SIMD("simd", "vector jdk none"),

  /** The size of the vectors for which the JIT has a fast {@code compress}; 0 if it has none. */
  COMPRESS_BITS("compress-bits", "0 256 512");

  private final String key;
  private final String choices;

  Condition(String key, String choices) {
    this.key = key;
    this.choices = choices;
  }

  /** Returns the condition's key in a {@code when} block. */
  public String key() {
    return key;
  }

  /** Returns the values that the condition can have. */
  public String[] choices() {
    return choices.split(" ", -1);
  }

  /** Returns the condition's value in this JVM, or null if only the call can tell. */
  public @Nullable String valueIn(Situation situation) {
    KeyType type = situation.type();
    if (this == KEYS) {
      return type.conditionValue();
    } else if (this == OPERATION) {
      return situation.selecting() ? "select" : "sort";
    } else if (this == DROP_IN) {
      return Boolean.toString(situation.dropIn());
    } else if (this == PREBUILT) {
      return "false"; // Whatever prebuilds a plan has settled this condition beforehand.
    } else if (this == COMPARATOR) {
      return type.numeric()
          ? "none"
          : type == KeyType.OBJECT && !situation.inStage() ? null : "opaque";
    }
    boolean reachable = type.arrayType() != null;
    if (this == COMPRESS_BITS) {
      return Integer.toString(reachable ? VectorSupport.compressBits() : 0);
    } else if (reachable && VectorSupport.bits() > 0) {
      return "vector";
    }
    return reachable && NativeSort.sorts(type) ? "jdk" : "none";
  }
}
