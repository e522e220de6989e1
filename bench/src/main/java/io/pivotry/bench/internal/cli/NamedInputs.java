package io.pivotry.bench.internal.cli;

import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.data.Distribution;
import io.pivotry.bench.internal.data.Input;
import io.pivotry.bench.internal.data.PluginInput;
import io.pivotry.files.internal.FileOptions;
import io.pivotry.files.internal.InputException;
import io.pivotry.internal.workbench.ConfigNode;
import io.pivotry.internal.workbench.SorterCatalog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Turns a value of {@code --input} into an input for each {@code --type} and {@code --n}.
 *
 * @param types empty for {@code int}, or for that of a file
 * @param sizes empty for a million keys, or for all of a file
 */
record NamedInputs(
    List<String> types,
    List<Integer> sizes,
    long seed,
    FileOptions file,
    SorterCatalog catalog,
    CommandSpec command) {

  /** Returns the inputs of a plug-in's generator, or else of a distribution, or else of a file. */
  List<Input> of(String name) {
    List<Integer> usual = sizes.isEmpty() ? List.of(1_000_000) : sizes;
    usual.forEach(size -> Converters.requireWithin("--n", size, 1, Input.MAX_SIZE));
    if (catalog.inputs().containsKey(name)) {
      return usual.stream().<Input>map(n -> PluginInput.of(catalog, name, n, seed)).toList();
    }
    Distribution distribution = KeysFile.distribution(name, catalog.inputs().keySet());
    if (distribution == null) {
      return ofFile(name);
    }
    List<Input> inputs = new ArrayList<>();
    for (String given : types.isEmpty() ? List.of("int") : types) {
      DataType type = DataType.of(ConfigNode.of(given, "--type"), DataType.TIMED);
      usual.forEach(n -> inputs.add(new Input.Generated(distribution, type, n, seed)));
    }
    return inputs;
  }

  List<Input> ofFile(String name) {
    List<Input> inputs = new ArrayList<>();
    for (String type : orNull(types)) {
      if (Objects.toString(type).equalsIgnoreCase("object")) {
        throw new InputException("--type: a file holds numbers or text, and no objects");
      }
      KeysFile keys = KeysFile.read(name, file.form(type), command);
      orNull(sizes).forEach(n -> inputs.add(keys.timedInput(n)));
    }
    return inputs;
  }

  /** Returns the values of an option, or one null if it was not given. */
  private static <T> List<@Nullable T> orNull(List<T> values) {
    return values.isEmpty()
        ? Collections.<@Nullable T>singletonList(null)
        : new ArrayList<@Nullable T>(values);
  }
}
