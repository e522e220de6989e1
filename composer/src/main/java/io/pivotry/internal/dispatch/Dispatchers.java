package io.pivotry.internal.dispatch;

import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Condition;
import io.pivotry.internal.plan.EngineSource;
import io.pivotry.internal.plan.KeyType;
import org.jspecify.annotations.Nullable;

/** A sorter's dispatchers for each key type, made on first use. */
@SuppressWarnings("EnumOrdinal") // An EnumMap cannot be read without a lock.
public final class Dispatchers {
  private final EngineSource source;

  // These are read without a lock, which is safe as a dispatcher's constructor sets only final
  // fields.
  private final @Nullable Dispatcher[] sorting = new Dispatcher[KeyType.values().length];
  private final @Nullable Dispatcher[] selecting = new Dispatcher[KeyType.values().length];

  public Dispatchers(EngineSource source) {
    this.source = source;
  }

  public EngineSource source() {
    return source;
  }

  /**
   * Returns the dispatcher that sorts a key type.
   *
   * @throws UnsupportedOperationException if a part needs numeric keys and these are not
   */
  public Dispatcher sorting(KeyType type) {
    Dispatcher made = sorting[type.ordinal()];
    return made != null ? made : make(type, false);
  }

  /** Returns the one that selects, which is the same unless a case depends on the operation. */
  public Dispatcher selecting(KeyType type) {
    Dispatcher made = selecting[type.ordinal()];
    return made != null ? made : make(type, true);
  }

  private synchronized Dispatcher make(KeyType type, boolean selects) {
    @Nullable Dispatcher[] all = selects ? selecting : sorting;
    Dispatcher made = all[type.ordinal()];
    if (made == null) {
      made =
          selects && !asksOperation(type) ? sorting(type) : new Dispatcher(source, type, selects);
      all[type.ordinal()] = made;
    }
    return made;
  }

  private boolean asksOperation(KeyType type) {
    for (Case each : source.plan(type).allCases()) {
      if (each.when().values().containsKey(Condition.OPERATION)) {
        return true;
      }
    }
    return false;
  }
}
