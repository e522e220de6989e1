package io.pivotry.bench.internal.ablate;

import io.pivotry.bench.internal.cli.CommandGroup;
import java.util.List;

/** Registers {@code ablate}. */
public final class AblateCommands implements CommandGroup {
  @Override
  public List<Class<?>> commands() {
    return List.of(AblateCommand.class);
  }
}
