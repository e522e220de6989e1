package io.pivotry.files.internal.gnu;

import io.pivotry.files.internal.InputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that {@code sort} shares with GNU sort. As there, a switch may be repeated. */
public final class GnuOptions {
  @Option(
      names = {"-r", "--reverse"},
      description = "Largest key first.")
  private boolean[] reverse = {};

  @Option(
      names = {"-n", "--numeric-sort"},
      description = "Sort by the number that the key begins with.")
  private boolean[] numeric = {};

  @Option(
      names = {"-g", "--general-numeric-sort"},
      description = "Likewise, but the number may have an exponent.")
  private boolean[] general = {};

  @Option(
      names = {"-f", "--ignore-case"},
      description = "Treat the letters a to z as capitals.")
  private boolean[] foldCase = {};

  @Option(
      names = {"-u", "--unique"},
      description = "Keep only the first of the rows with equal keys.")
  private boolean[] unique = {};

  @Option(
      names = {"-s", "--stable"},
      description = "Do not compare whole lines where the keys of -k, -n, -g or -f are equal.")
  private boolean[] stable = {};

  @Option(
      names = {"-t", "--field-separator"},
      paramLabel = "CHAR",
      description = "What separates the fields of -k (default: the start of a run of blanks).")
  private @Nullable String separator;

  @Option(
      names = {"-k", "--key"},
      paramLabel = "FIRST[,LAST]",
      description = "Sort by these fields, with any of the letters bfgnr; may be repeated.")
  private List<String> keys = new ArrayList<>();

  @Spec(Spec.Target.MIXEE)
  void adapt(CommandSpec command) {
    RefusedFlags.addTo(command);
    command.preprocessor((args, spec, option, info) -> detachSeparators(args));
  }

  /** Splits {@code -t=} and {@code '-t '} in two, because the parser would drop their values. */
  private static boolean detachSeparators(List<String> reversedArgs) {
    for (int i = reversedArgs.size() - 1; i >= 0 && !reversedArgs.get(i).equals("--"); i--) {
      String arg = reversedArgs.get(i);
      if (arg.matches("-[fgnrsu]*t[=\\s]")) {
        reversedArgs.set(i, arg.substring(0, arg.length() - 1));
        reversedArgs.add(i, arg.substring(arg.length() - 1));
      }
    }
    return false; // The arguments are still to be parsed.
  }

  /** Returns what the flags say. */
  public GnuFlags flags() {
    String letters =
        letter('r', reverse)
            + letter('n', numeric)
            + letter('g', general)
            + letter('f', foldCase)
            + letter('u', unique)
            + letter('s', stable);
    return new GnuFlags(
        letters,
        separator == null ? null : separator(separator),
        keys.stream().map(FieldKey::parse).toList());
  }

  private static String letter(char letter, boolean[] given) {
    return given.length > 0 && given[given.length - 1] ? String.valueOf(letter) : "";
  }

  private static char separator(String text) {
    if (text.equals("\\t") || text.equalsIgnoreCase("tab")) {
      return '\t';
    }
    if (!text.matches("[\\p{ASCII}&&[^\\n]]")) {
      throw new InputException("-t: expected 'tab' or one ASCII character, found '" + text + "'");
    }
    return text.charAt(0);
  }
}
