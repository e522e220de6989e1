package io.pivotry.bench.internal.experiment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.util.stream.Collectors.joining;

import io.pivotry.bench.internal.report.RunFailedException;
import io.pivotry.files.internal.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The figures measured so far, by {@linkplain Fingerprints fingerprint}. Each is appended to a file
 * at once, so that a run that is cut off can go on. A line that was cut off is ignored.
 */
final class Journal {
  static final String FILE = ".journal";

  private static final Pattern LINE =
      Pattern.compile("(\\w+) \\[((?:\\d++\\.\\d++(?:E-?\\d++)? ?)++)]");

  private final Path file;
  private final Map<String, List<Double>> figures = new HashMap<>();

  /** Opens the journal of a directory; if {@code fresh}, without what it held. */
  Journal(Path directory, boolean fresh) throws IOException {
    file = directory.resolve(FILE);
    if (fresh) {
      Files.deleteIfExists(file);
    } else if (Files.exists(file)) {
      Files.readAllLines(file, ISO_8859_1).forEach(this::recall);
    }
  }

  @Nullable List<Double> get(String key) {
    return figures.get(key);
  }

  void put(String key, List<Double> values) {
    figures.put(key, values);
    // The line end comes first, to part this line from one that was cut off.
    String line =
        values.stream().map(String::valueOf).collect(joining(" ", "\n" + key + " [", "]"));
    try {
      Files.writeString(file, line, ISO_8859_1, CREATE, APPEND);
    } catch (IOException e) {
      throw new RunFailedException("cannot write " + file + ": " + FileErrors.reason(e), e);
    }
  }

  private void recall(String line) {
    Matcher entry = LINE.matcher(line);
    if (entry.matches()) {
      figures.put(
          entry.group(1), Stream.of(entry.group(2).split(" ")).map(Double::valueOf).toList());
    }
  }
}
