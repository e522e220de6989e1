package io.pivotry.bench.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pivotry.bench.internal.report.StandardOutput;
import io.pivotry.files.internal.FileSorter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;

/** The top command: runs the one of the others that is asked for. */
@Command(
    name = "pivotry",
    description = "Composes, runs and measures sorting algorithms.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    versionProvider = Cli.Version.class,
    sortOptions = false,
    usageHelpWidth = 100,
    scope = ScopeType.INHERIT)
public final class Cli {
  /** The workbench's commands, in the order of the help. */
  public static final List<Class<?>> COMMANDS =
      List.of(
          SortCommand.class,
          ListCommand.class,
          ExplainCommand.class,
          VerifyCommand.class,
          BenchCommand.class,
          AblateCommand.class,
          TuneCommand.class,
          ExportCommand.class,
          SpeedCommand.class,
          CountCommand.class,
          PredictCommand.class,
          AdviseCommand.class,
          ReproduceCommand.class);

  private final Streams streams;

  private Cli(Streams streams) {
    this.streams = streams;
  }

  /** Runs a command line and returns its exit status. Every failure ends as a short message. */
  public static int run(Streams streams, List<Class<?>> commands, String... args) {
    Streams checked = new Streams(streams.in(), new StandardOutput(streams.out()), streams.err());
    PrintWriter out = new PrintWriter(checked.out(), true, UTF_8);
    PrintWriter err = new PrintWriter(checked.err(), true, UTF_8);
    try {
      CommandLine line = new CommandLine(new Cli(checked));
      needed(commands, args).forEach(line::addSubcommand);
      Converters.registerWith(line);
      line.setOut(out).setErr(err).setCaseInsensitiveEnumValuesAllowed(true);
      line.setExpandAtFiles(false);
      try {
        return execute(line.parseArgs(args));
      } finally {
        out.flush();
      }
    } catch (ExecutionException e) {
      return Failures.report(Objects.requireNonNullElse(e.getCause(), e), err);
    } catch (RuntimeException | Error e) {
      return Failures.report(e, err);
    } finally {
      err.flush();
    }
  }

  Streams streams() {
    return streams;
  }

  private static int execute(ParseResult parsed) {
    if (parsed.originalArgs().isEmpty()) {
      CommandLine line = parsed.commandSpec().commandLine();
      line.usage(line.getErr());
      return ExitCode.USAGE;
    }
    ParseResult command = parsed.subcommand();
    if (command != null && command.commandSpec().userObject() instanceof SortCommand) {
      // This comes before the help, because -h and -V may be meant as in GNU sort.
      FileSorter.checkFlags(command, Streams.of(command.commandSpec()).in());
    }
    return new RunLast().execute(parsed);
  }

  /** Leaves out the commands that cannot run, because reflecting on them slows every start. */
  private static List<Class<?>> needed(List<Class<?>> commands, String[] args) {
    for (Class<?> command : commands) {
      if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
        return List.of(command);
      }
    }
    return commands;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Cli.class.getPackage().getImplementationVersion();
      return new String[] {"pivotry " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
