package io.pivotry.api.internal.keys;

import io.pivotry.api.internal.ObjectOrder;
import io.pivotry.api.spi.Keys;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Indexes into an array of objects, ordered by a comparator and then by index. No two keys are
 * equal, which makes every composition stable.
 */
public final class ObjectKeys extends ArrayKeys<int[]> {
  private static final ObjectOrder UNBOUND = new ObjectOrder(new Object[0], null, 0);

  // Scratch outlives a sort, so it reads the order from the keys that allocated it.
  private final ObjectKeys owner;
  private @Nullable Object[] elements = UNBOUND.elements();
  private @Nullable Comparator<?> comparator = UNBOUND.comparator();

  private long @Nullable [] pinned;
  private @Nullable Object[] pinnedElements = new Object[0];

  /** Keeps the JIT from dropping the loads of a prefetch. */
  int fetched;

  public ObjectKeys() {
    super(new int[0]);
    owner = this;
  }

  private ObjectKeys(int length, ObjectKeys owner) {
    super(new int[length]);
    this.owner = owner;
  }

  @Override
  public void bind(Object data, @Nullable Object context) {
    super.bind(data, context);
    use((ObjectOrder) Objects.requireNonNull(context));
  }

  @Override
  public void unbind() {
    super.unbind();
    use(UNBOUND);
    if (pinned != null) {
      pinned = null;
      Arrays.fill(pinnedElements, null);
    }
  }

  private void use(ObjectOrder order) {
    elements = order.elements();
    comparator = order.comparator();
  }

  @Override
  public long get(int index) {
    return data[index];
  }

  @Override
  public void set(int index, long key) {
    data[index] = (int) key;
  }

  @Override
  public boolean less(long a, long b) {
    int order = compare(a, b);
    return order < 0 || (order == 0 && a < b);
  }

  @Override
  public int lessBit(long a, long b) {
    // The difference of the indexes decides the sign only if the comparator says 0.
    return (int) ((((long) compare(a, b) << 31) + (a - b)) >>> 63);
  }

  @Override
  public int lessBit(long key, long[] pivots, int index) {
    if (pivots != pinned) {
      return lessBit(key, pivots[index]);
    }
    int order = ObjectOrder.compare(comparator, elements[(int) key], pinnedElements[index]);
    return order != 0 ? order >>> 31 : (int) ((key - pivots[index]) >>> 63);
  }

  @Override
  public void pin(long[] pivots) {
    if (pinnedElements.length < pivots.length) {
      pinnedElements = new Object[pivots.length];
    }
    for (int i = 0; i < pivots.length; i++) {
      pinnedElements[i] = elements[(int) pivots[i]];
    }
    pinned = pivots;
  }

  /** Reads the class of each object, which is the only part of it that is known to be there. */
  @Override
  public void prefetch(int from, int to) {
    @Nullable Object[] elements = owner.elements;
    int strings = 0;
    for (int i = from; i < to; i++) {
      strings += elements[data[i]] instanceof String ? 1 : 0;
    }
    fetched = strings;
  }

  @Override
  public int compare(long a, long b) {
    return ObjectOrder.compare(owner.comparator, owner.elements[(int) a], owner.elements[(int) b]);
  }

  @Override
  public boolean numeric() {
    return false;
  }

  @Override
  public Keys allocate(int length) {
    return new ObjectKeys(length, owner);
  }
}
