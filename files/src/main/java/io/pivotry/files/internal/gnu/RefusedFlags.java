package io.pivotry.files.internal.gnu;

import io.pivotry.files.internal.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * The flags of GNU sort that are not supported. They are added to the command as hidden options, so
 * that each can be refused with what to use instead, also within a bundle.
 */
public final class RefusedFlags {
  /** Flags with the same advice. One that ends in {@code =} takes a value. */
  private record Refusal(String flags, String advice) {
    List<String> names() {
      return List.of(flags.replace("=", "").split(" "));
    }
  }

  private static final List<Refusal> REFUSALS =
      List.of(
          new Refusal("-b --ignore-leading-blanks", "put b into the key, as in -k 2b,2"),
          new Refusal("-c -C --check", "compare the output with the file, using cmp"),
          new Refusal("-d --dictionary-order", "remove the punctuation first, using tr"),
          new Refusal("-i --ignore-nonprinting", "remove the control characters first, using tr"),
          new Refusal(
              "-h --human-numeric-sort", "convert the sizes with numfmt --from=auto, and use -n"),
          new Refusal("-V --version-sort", "use --type natural"),
          new Refusal("-M --month-sort", "use --date-format MMM"),
          new Refusal(
              "-m --merge --batch-size=", "leave it out: all files given are sorted as one"),
          new Refusal("-R --random-sort --random-source=", "use shuf"),
          new Refusal("--sort=", "use -n, -g, --type natural or --date-format MMM"),
          new Refusal("-S= --buffer-size=", "set the memory as in JAVA_OPTS=-Xmx8g"),
          new Refusal(
              "-T= --temporary-directory= --compress-program=",
              "leave it out: the sort runs in memory"),
          new Refusal("--parallel=", "set the threads as in JAVA_OPTS=-XX:ActiveProcessorCount=2"),
          new Refusal("-z --zero-terminated", "turn the zeros into line ends first, using tr"),
          new Refusal("--files0-from=", "give the files as arguments, using xargs -0"),
          new Refusal("--debug", "leave it out: what is assumed is noted on standard error"));

  /** The flags that, beside -h or -V, show that the user wanted to sort. */
  private static final Set<String> SORTING_FLAGS =
      Set.of("-o", "-n", "-g", "-r", "-u", "-f", "-s", "-t", "-k");

  private RefusedFlags() {}

  /** Adds the hidden options. */
  static void addTo(CommandSpec command) {
    for (Refusal refusal : REFUSALS) {
      for (String name : refusal.names()) {
        if (name.equals("-h") || name.equals("-V")) {
          continue; // These ask for the help and the version.
        }
        // A flag that takes no value must leave the rest of its bundle alone.
        String arity = refusal.flags.contains(name + "=") || name.equals("--check") ? "0..1" : "0";
        Class<?> type = arity.equals("0") ? boolean.class : String.class;
        command.addOption(OptionSpec.builder(name).arity(arity).type(type).hidden(true).build());
      }
    }
  }

  /** Returns what to use instead of a flag, or null if it is none of these. */
  static @Nullable String advice(String flag) {
    return REFUSALS.stream()
        .filter(refusal -> refusal.names().contains(flag))
        .map(Refusal::advice)
        .findFirst()
        .orElse(null);
  }

  private static boolean isWaiting(InputStream in) {
    try {
      return in.available() > 0;
    } catch (IOException e) {
      return false; // Standard input may be closed.
    }
  }

  /** Throws if one of these flags was given, or if -h or -V was meant as in GNU sort. */
  public static void check(ParseResult parsed, InputStream standardInput) {
    boolean sorts =
        !parsed.matchedPositionals().isEmpty()
            || parsed.matchedOptions().stream()
                .anyMatch(option -> SORTING_FLAGS.contains(option.shortestName()));
    for (OptionSpec option : parsed.matchedOptions()) {
      String flag = option.shortestName();
      if (option.hidden()) {
        throw new InputException(flag + " of GNU sort is not supported; " + advice(flag));
      }
      boolean asks = option.usageHelp() || option.versionHelp();
      boolean isLong = parsed.originalArgs().contains(option.longestName());
      if (asks && !isLong && (sorts || isWaiting(standardInput))) {
        throw new InputException(
            "%s means %s here, and sorts nothing; for GNU sort's %s, %s"
                .formatted(flag, option.longestName(), flag, advice(flag)));
      }
    }
  }
}
