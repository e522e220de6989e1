package io.pivotry.bench.internal.tune;

import io.pivotry.bench.internal.cli.CommandGroup;
import java.util.List;

/** Registers {@code tune}. */
public final class TuneCommands implements CommandGroup {
  @Override
  public List<Class<?>> commands() {
    return List.of(TuneCommand.class);
  }
}
