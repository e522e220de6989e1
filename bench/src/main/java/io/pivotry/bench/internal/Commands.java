package io.pivotry.bench.internal;

import io.pivotry.bench.internal.ablate.AblateCommand;
import io.pivotry.bench.internal.count.CountCommand;
import io.pivotry.bench.internal.files.SortCommand;
import io.pivotry.bench.internal.inspect.ExplainCommand;
import io.pivotry.bench.internal.inspect.ListCommand;
import io.pivotry.bench.internal.inspect.VerifyCommand;
import io.pivotry.bench.internal.model.AdviseCommand;
import io.pivotry.bench.internal.model.PredictCommand;
import io.pivotry.bench.internal.reproduce.ReproduceCommand;
import io.pivotry.bench.internal.speed.SpeedCommand;
import io.pivotry.bench.internal.timing.BenchCommand;
import io.pivotry.bench.internal.tune.TuneCommand;
import java.util.List;

/** The workbench's commands. */
public final class Commands {
  /** In the order of the help. */
  public static final List<Class<?>> ALL =
      List.of(
          SortCommand.class,
          ListCommand.class,
          ExplainCommand.class,
          VerifyCommand.class,
          BenchCommand.class,
          AblateCommand.class,
          TuneCommand.class,
          SpeedCommand.class,
          CountCommand.class,
          PredictCommand.class,
          AdviseCommand.class,
          ReproduceCommand.class);

  private Commands() {}
}
