package io.pivotry.bench.internal.reproduce;

import io.pivotry.bench.internal.cli.CommandGroup;
import io.pivotry.bench.internal.count.CountCommand;
import io.pivotry.bench.internal.model.AdviseCommand;
import io.pivotry.bench.internal.model.PredictCommand;
import java.util.List;

/** The commands that work with the paper's cost measures. */
public final class PaperCommands implements CommandGroup {
  @Override
  public List<Class<?>> commands() {
    return List.of(
        CountCommand.class, PredictCommand.class, AdviseCommand.class, ReproduceCommand.class);
  }
}
