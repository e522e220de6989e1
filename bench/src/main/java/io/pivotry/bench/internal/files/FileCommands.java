package io.pivotry.bench.internal.files;

import io.pivotry.bench.internal.cli.CommandGroup;
import java.util.List;

/** Registers {@code sort}. */
public final class FileCommands implements CommandGroup {
  @Override
  public List<Class<?>> commands() {
    return List.of(SortCommand.class);
  }
}
