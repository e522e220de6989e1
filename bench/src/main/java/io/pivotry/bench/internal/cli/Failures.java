package io.pivotry.bench.internal.cli;

import io.pivotry.ConfigException;
import io.pivotry.bench.internal.report.RunFailedException;
import io.pivotry.bench.internal.report.StandardOutput;
import io.pivotry.files.internal.FileErrors;
import io.pivotry.files.internal.InputException;
import io.pivotry.internal.workbench.SorterSpec;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.Objects;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever a command throws into a short message and an exit status. */
final class Failures {

  private Failures() {}

  static int report(Throwable failure, PrintWriter err) {
    Throwable cause = failure instanceof UncheckedIOException io ? io.getCause() : failure;
    if (cause instanceof StandardOutput.ClosedException) {
      return ExitCode.OK;
    }
    err.println("pivotry: " + message(Objects.requireNonNullElse(cause, failure)));
    if (Boolean.getBoolean("pivotry.trace")) {
      failure.printStackTrace(err);
    }
    boolean badInput =
        cause instanceof ParameterException
            || cause instanceof InputException
            || cause instanceof ConfigException
            || SorterSpec.isRefusal(cause)
            || cause instanceof FileSystemException;
    return badInput ? ExitCode.USAGE : ExitCode.SOFTWARE;
  }

  private static String message(Throwable failure) {
    if (failure instanceof ParameterException usage) {
      return usageMessage(usage);
    } else if (failure instanceof InputException
        || failure instanceof ConfigException
        || SorterSpec.isRefusal(failure)
        || failure instanceof RunFailedException) {
      return String.valueOf(failure.getMessage());
    } else if (failure instanceof FileSystemException file) {
      return file.getFile() + ": " + FileErrors.reason(file);
    } else if (failure instanceof IOException io) {
      return FileErrors.reason(io);
    } else if (failure instanceof OutOfMemoryError) {
      return "out of memory with a heap of "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB; use less data, or allow more, as in JAVA_OPTS=-Xmx8g pivotry ..."
          + " or java -Xmx8g -jar pivotry.jar ...";
    }
    return "unexpected " + failure + " (the JVM option -Dpivotry.trace=true shows where)";
  }

  private static String usageMessage(ParameterException usage) {
    String hint = "See '" + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
    if (usage instanceof UnmatchedArgumentException unknown
        && !unknown.getSuggestions().isEmpty()) {
      hint = "Did you mean " + String.join(" or ", unknown.getSuggestions()) + "? " + hint;
    }
    return usage.getMessage() + System.lineSeparator() + hint;
  }
}
