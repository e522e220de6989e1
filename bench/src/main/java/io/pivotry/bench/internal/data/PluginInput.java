package io.pivotry.bench.internal.data;

import io.pivotry.api.InputGenerator;
import io.pivotry.files.internal.InputException;
import io.pivotry.internal.workbench.SorterCatalog;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What a plug-in's {@link InputGenerator} makes. It holds the paths of the jars and not the
 * generator, so that it can be sent to a fork, which loads them again.
 */
public record PluginInput(String name, List<String> jars, DataType type, int size, long seed)
    implements Input {
  private static final int MAX_TRIAL_SIZE = 100_000;
  private static final Map<List<String>, SorterCatalog> LOADED = new ConcurrentHashMap<>();

  /** Tries a generator of the catalog, to learn its type and to report a mistake before a fork. */
  public static PluginInput of(SorterCatalog catalog, String name, int size, long seed) {
    List<String> jars = catalog.plugins().stream().map(Path::toString).toList();
    LOADED.put(jars, catalog);
    Object trial = generate(name, jars, Math.min(size, MAX_TRIAL_SIZE), seed);
    if (trial instanceof ObjectList list) {
      try {
        new ArrayList<>(list.elements()).sort(list.order());
      } catch (RuntimeException e) {
        throw new InputException(mistake(name, "its comparator() cannot sort it: " + e), e);
      }
    }
    DataType type = trial instanceof ObjectList ? DataType.LIST : DataType.ofArray(trial);
    return new PluginInput(name, jars, type, size, seed);
  }

  @Override
  public Input shortened(int fewer) {
    return new PluginInput(name, jars, type, fewer, seed);
  }

  @Override
  public Object array(long number) {
    return generate(name, jars, size, new SplittableRandom(seed).nextLong() + number);
  }

  @SuppressWarnings("unchecked") // The comparator is that of these elements.
  private static Object generate(String name, List<String> jars, int size, long seed) {
    SorterCatalog catalog =
        LOADED.computeIfAbsent(
            jars, key -> SorterCatalog.load(List.of(), jars.stream().map(Path::of).toList()));
    InputGenerator generator = Objects.requireNonNull(catalog.inputs().get(name));
    Object keys;
    Comparator<Object> order;
    try {
      keys = generator.generate(size, seed);
      order = (Comparator<Object>) generator.comparator();
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw new InputException(mistake(name, "its generator threw " + e), e);
    }
    if (keys == null || !keys.getClass().isArray() || keys instanceof boolean[]) {
      String found = keys == null ? "null" : keys.getClass().getTypeName();
      throw new InputException(
          mistake(name, "expected an array of numbers or objects, found " + found));
    } else if (Array.getLength(keys) != size) {
      throw new InputException(
          mistake(name, "expected " + size + " keys, found " + Array.getLength(keys)));
    } else if (keys instanceof Object[] objects) {
      return new ObjectList(Arrays.asList(objects), order);
    } else if (order != null) {
      throw new InputException(mistake(name, "only objects can have a comparator"));
    }
    return keys;
  }

  private static String mistake(String name, String text) {
    return "input '" + name + "': " + text.replaceAll("\\R", " ");
  }
}
