package io.pivotry.bench.internal.inspect;

import io.pivotry.bench.internal.cli.CommandGroup;
import java.util.List;

/** Registers {@code list}, {@code explain} and {@code verify}. */
public final class InspectCommands implements CommandGroup {
  @Override
  public List<Class<?>> commands() {
    return List.of(ListCommand.class, ExplainCommand.class, VerifyCommand.class);
  }
}
