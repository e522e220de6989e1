package io.pivotry.internal.engine;

import io.pivotry.api.internal.keys.BoundKeys;
import io.pivotry.api.internal.keys.ElementKeys;
import io.pivotry.api.internal.keys.SampledRange;
import io.pivotry.api.spi.Probe;
import io.pivotry.internal.plan.Inspector;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.PartSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thread's instances of the probes of a choice, and what they have read of the range at hand.
 */
public final class Prober implements Inspector {
  private final List<PartSpec> specs;
  private final KeyType type;
  private final PartSpec keysSpec;
  private final BoundKeys keys;
  private final SampledRange range;
  private final Probe[] probes;

  /** Constructs the probes, given what makes the keys of their type. */
  public Prober(List<PartSpec> specs, KeyType type, PartSpec keysSpec) {
    this.specs = specs;
    this.type = type;
    this.keysSpec = keysSpec;
    keys = type == KeyType.OBJECT ? new ElementKeys() : (BoundKeys) keysSpec.create();
    range = new SampledRange(keys);
    probes = create(specs);
  }

  static Probe[] create(List<PartSpec> specs) {
    Probe[] probes = new Probe[specs.size()];
    for (int i = 0; i < probes.length; i++) {
      probes[i] = (Probe) specs.get(i).create();
    }
    return probes;
  }

  @Override
  public void start(Object data, @Nullable Object context, int from, int to) {
    keys.bind(data, context);
    range.reset(from, to);
  }

  @Override
  public boolean ask(int probe) {
    return probes[probe].test(range);
  }

  @Override
  public void release() {
    keys.unbind();
  }

  @Override
  public Inspector another() {
    return new Prober(specs, type, keysSpec);
  }
}
