package io.pivotry.bench.internal.cli;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;

/** Says how a run was started, so that it can be repeated. */
public final class Invocation {
  private Invocation() {}

  /** Returns the command line and the version, in a map that more facts can be added to. */
  public static Map<String, String> describe(CommandSpec command) {
    Map<String, String> facts = new LinkedHashMap<>();
    List<String> args = command.root().commandLine().getParseResult().originalArgs();
    facts.put(
        "Command", args.stream().map(Invocation::quoted).collect(joining(" ", "pivotry ", "")));
    facts.put("Version", String.join(" ", command.root().version()));
    return facts;
  }

  private static String quoted(String word) {
    return word.matches("[\\w./=:,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
