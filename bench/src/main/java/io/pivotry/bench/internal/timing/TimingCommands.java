package io.pivotry.bench.internal.timing;

import io.pivotry.bench.internal.cli.CommandGroup;
import java.util.List;

/** Registers {@code bench}. */
public final class TimingCommands implements CommandGroup {
  @Override
  public List<Class<?>> commands() {
    return List.of(BenchCommand.class);
  }
}
