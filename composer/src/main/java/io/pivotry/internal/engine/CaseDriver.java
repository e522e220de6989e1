package io.pivotry.internal.engine;

import io.pivotry.api.internal.keys.SampledRange;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Probe;
import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.When;
import java.util.List;

/** A choice below a stage: hands each range to the first case whose size and probes allow it. */
final class CaseDriver implements Driver {
  private final When[] conditions;
  private final Probe[][] probes;
  private final Driver[] drivers;
  private final SampledRange range;

  /** Takes resolved cases, and the driver of each. */
  CaseDriver(List<Case> cases, Driver[] drivers, Keys keys) {
    this.drivers = drivers;
    conditions = new When[drivers.length];
    probes = new Probe[drivers.length][];
    for (int i = 0; i < drivers.length; i++) {
      conditions[i] = cases.get(i).when();
      probes[i] = Prober.create(conditions[i].data());
    }
    range = new SampledRange(keys);
  }

  @Override
  public void sort(int from, int to, int wantFrom, int wantTo, int budget) {
    range.reset(from, to);
    // The reader has checked that some case takes every size, so the last need not be asked.
    int chosen = 0;
    while (chosen < drivers.length - 1
        && !(conditions[chosen].takesSize(to - from) && allow(probes[chosen]))) {
      chosen++;
    }
    drivers[chosen].sort(from, to, wantFrom, wantTo, budget);
  }

  private boolean allow(Probe[] any) {
    for (Probe probe : any) {
      if (probe.test(range)) {
        return true;
      }
    }
    return any.length == 0;
  }

  /** The cases were checked only for the sizes that the stage above hands down. */
  @Override
  public boolean takesAnySize() {
    return false;
  }
}
