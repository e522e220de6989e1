package io.pivotry.internal.dispatch;

import io.pivotry.internal.plan.Engine;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A pace whose clock only its own sleeps and engines move. */
final class SimulatedPace extends Pace {
  final List<Long> sleeps = new ArrayList<>();
  long worked;
  private long slept;

  @Override
  long now() {
    return worked + slept;
  }

  @Override
  void sleep(long nanos) {
    sleeps.add(nanos);
    slept += nanos;
  }

  /** Returns an engine that sorts nothing, and asks with each call's size what a key costs. */
  Engine engine(IntUnaryOperator nanosPerKey) {
    return (Engine)
        Proxy.newProxyInstance(
            Engine.class.getClassLoader(),
            new Class<?>[] {Engine.class},
            (proxy, method, arguments) -> {
              int size = (Integer) arguments[3] - (Integer) arguments[2];
              long nanos = (long) size * nanosPerKey.applyAsInt(size);
              worked += nanos;
              return null;
            });
  }
}
