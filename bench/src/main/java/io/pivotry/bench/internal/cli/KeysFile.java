package io.pivotry.bench.internal.cli;

import io.pivotry.bench.internal.data.Distribution;
import io.pivotry.bench.internal.data.Input;
import io.pivotry.files.internal.FileForm;
import io.pivotry.files.internal.InputException;
import io.pivotry.files.internal.Source;
import io.pivotry.internal.workbench.ConfigNode;
import java.io.File;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The keys of the data file that an {@code --input} names. */
record KeysFile(String name, Object keys, CommandSpec command) {
  /** Returns the distribution that an input names; null if it names a file. */
  static @Nullable Distribution distribution(String input) {
    return distribution(input, List.of());
  }

  /** Does the same, and offers these other names too if the input is unknown. */
  static @Nullable Distribution distribution(String input, Collection<String> others) {
    String name = input.replace('_', '-');
    boolean known =
        Stream.of(Distribution.values()).anyMatch(each -> each.toString().equalsIgnoreCase(name));
    boolean file = !known && (input.matches("-|.*[./\\\\].*") || new File(input).isFile());
    return file ? null : Distribution.of(ConfigNode.of(name, "--input"), others);
  }

  /** Reads a file, or standard input for {@code -}, and prints what had to be assumed. */
  static KeysFile read(String name, FileForm form, CommandSpec command) {
    Source source = Source.read(Path.of(name), Streams.of(command).in());
    Object keys =
        form.keys(source, note -> command.commandLine().getErr().println("pivotry: " + note));
    KeysFile file = new KeysFile(name, keys, command);
    if (Array.getLength(file.keys) < 2) {
      throw new InputException(
          name + ": expected at least two keys, found " + Array.getLength(file.keys));
    }
    return file;
  }

  /** Returns stretches of this size, or all keys as one array if that is null. */
  Input.Given input(@Nullable Integer size) {
    int length = Array.getLength(keys);
    if (size != null && (size < 2 || size > length)) {
      throw new InputException(
          "--n: expected 2 to " + length + ", the keys in " + name + ", found " + size);
    }
    return new Input.Given(name, keys, Objects.requireNonNullElse(size, length), false);
  }

  /** Like {@link #input}, and warns if the keys are too few to be timed. */
  Input timedInput(@Nullable Integer size) {
    Input.Given input = input(size);
    input
        .caveat()
        .ifPresent(caveat -> command.commandLine().getErr().println("pivotry: " + caveat));
    return input;
  }
}
