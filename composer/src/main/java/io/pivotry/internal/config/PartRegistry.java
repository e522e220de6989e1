package io.pivotry.internal.config;

import com.google.inject.Binder;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.name.Named;
import com.google.inject.spi.Elements;
import com.google.inject.spi.Message;
import com.google.inject.util.Types;
import io.pivotry.ConfigException;
import io.pivotry.api.InputGenerator;
import io.pivotry.api.PartsModule;
import io.pivotry.api.internal.InjectingFactory;
import io.pivotry.api.internal.PartFactory;
import io.pivotry.api.internal.Parts;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The part classes by kind and name, as {@link PartsModule}s registered them, and the injectors
 * that supply what those parts ask for. Immutable.
 */
public final class PartRegistry {
  static final PartRegistry EMPTY = new PartRegistry(List.of(), List.of());

  private static final Pattern NAME = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

  /** Every part with its kind, also the built-in ones that a user's part hides. */
  private final List<Map.Entry<Kind, Class<?>>> parts;

  private final Map<Kind, SortedMap<String, Class<?>>> visible = new EnumMap<>(Kind.class);
  private final Map<Kind, SortedMap<String, Class<?>>> builtIn = new EnumMap<>(Kind.class);

  /** The application's injector first, if there is one; then the others, from the latest on. */
  private final List<Source> sources;

  /** An injector, with the parts that its modules register. */
  private record Source(Injector injector, Set<Class<?>> parts, boolean application) {}

  private PartRegistry(List<Map.Entry<Kind, Class<?>>> parts, List<Source> sources) {
    this.parts = parts;
    this.sources = sources;
    for (Kind kind : Kind.values()) {
      SortedMap<String, Class<?>> own = named(kind, true);
      builtIn.put(kind, Collections.unmodifiableSortedMap(new TreeMap<>(own)));
      own.putAll(named(kind, false));
      visible.put(kind, Collections.unmodifiableSortedMap(own));
    }
  }

  /** Returns the built-in parts of a kind or the user's, among each of which names must differ. */
  private SortedMap<String, Class<?>> named(Kind kind, boolean isBuiltIn) {
    SortedMap<String, Class<?>> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (var part : parts) {
      Class<?> type = part.getValue();
      if (part.getKey() == kind && Plugins.isBuiltIn(type) == isBuiltIn) {
        String name = Parts.declaration(type).name();
        Class<?> rival = named.put(name, type);
        if (rival != null && rival != type) {
          throw new ConfigException(
              "two %ss are named '%s': %s and %s"
                  .formatted(kind.label(), name, Plugins.describe(rival), Plugins.describe(type)));
        }
      }
    }
    return named;
  }

  /**
   * Returns what constructs a part. A dependency comes from the application's injector, or else
   * from the part's own module, or else from the latest other module that binds it.
   */
  public PartFactory factory(Class<?> part) {
    Stream<Source> preferred =
        sources.stream().filter(s -> s.application() || s.parts().contains(part));
    return InjectingFactory.of(
        part, Stream.concat(preferred, sources.stream()).map(Source::injector).toList());
  }

  /** Returns the parts of a kind by name. Look-ups ignore letter case. */
  public SortedMap<String, Class<?>> of(Kind kind) {
    return Objects.requireNonNull(visible.get(kind));
  }

  /** Returns the same for the built-in parts alone, with those that a user's part hides. */
  SortedMap<String, Class<?>> builtIn(Kind kind) {
    return Objects.requireNonNull(builtIn.get(kind));
  }

  /** Returns the generators of inputs by name. Look-ups ignore letter case. */
  public SortedMap<String, InputGenerator> inputs() {
    SortedMap<String, InputGenerator> inputs = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Source source : sources) {
      for (var bound :
          source.injector().findBindingsByType(TypeLiteral.get(InputGenerator.class))) {
        if (bound.getKey().getAnnotation() instanceof Named name
            && inputs.put(name.value(), bound.getProvider().get()) != null) {
          throw new ConfigException("two inputs are named '" + name.value() + "'");
        }
      }
    }
    return inputs;
  }

  /** Adds the parts that modules register. */
  public PartRegistry with(List<? extends PartsModule> modules) {
    modules.forEach(PartRegistry::rehearse);
    Module all =
        binder -> {
          declareMaps(binder);
          modules.forEach(binder::install);
        };
    try {
      return with(Guice.createInjector(all), false);
    } catch (CreationException e) {
      List<String> jars =
          modules.stream().map(module -> Plugins.source(module.getClass())).distinct().toList();
      Message first = e.getErrorMessages().iterator().next();
      throw new ConfigException(String.join(", ", jars) + ": " + describe(first), e);
    }
  }

  /**
   * Adds the parts and bindings of an application's injector, which has {@linkplain #declareMaps
   * the maps}.
   */
  public PartRegistry with(Injector injector) {
    return with(injector, true);
  }

  private PartRegistry with(Injector injector, boolean application) {
    List<Map.Entry<Kind, Class<?>>> all = new ArrayList<>(parts);
    Set<Class<?>> added = new HashSet<>();
    for (Kind kind : Kind.values()) {
      Type map = Types.mapOf(String.class, Types.setOf(classType(kind)));
      for (Object namesakes : ((Map<?, ?>) injector.getInstance(Key.get(map))).values()) {
        for (Object type : (Set<?>) namesakes) {
          all.add(entry(kind, (Class<?>) type));
          added.add((Class<?>) type);
        }
      }
    }
    Source source = new Source(injector, added, application);
    return new PartRegistry(all, Stream.concat(Stream.of(source), sources.stream()).toList());
  }

  /** Adds one part, unless it is there already. */
  public PartRegistry with(Kind kind, Class<?> type) {
    return new PartRegistry(
        Stream.concat(parts.stream(), Stream.of(entry(kind, type))).toList(), sources);
  }

  private static Map.Entry<Kind, Class<?>> entry(Kind kind, Class<?> type) {
    String name = Parts.declaration(type).name();
    if (!NAME.matcher(name).matches()) {
      throw new ConfigException(
          "%s: expected a name of lower-case words joined by hyphens, found '%s'"
              .formatted(Plugins.describe(type), name));
    }
    return Map.entry(kind, type);
  }

  /** Binds the map of each kind, so that it exists even if no module adds to it. */
  public static void declareMaps(Binder binder) {
    for (Kind kind : Kind.values()) {
      MapBinder.newMapBinder(
              binder, TypeLiteral.get(String.class), TypeLiteral.get(classType(kind)))
          .permitDuplicates();
    }
  }

  private static Type classType(Kind kind) {
    return Types.newParameterizedType(Class.class, Types.subtypeOf(kind.spi()));
  }

  /** Runs a module alone: an injector would log a stack trace and not say which jar failed. */
  private static void rehearse(Module module) {
    String culprit = Plugins.describe(module.getClass());
    try {
      for (var element : Elements.getElements(module)) {
        if (element instanceof Message error) {
          throw new ConfigException(culprit + ": " + describe(error), error.getCause());
        }
      }
    } catch (LinkageError e) {
      throw new ConfigException(culprit + ": " + e, e);
    }
  }

  private static String describe(Message error) {
    String text = Objects.toString(error.getCause(), error.getMessage());
    return text.lines().findFirst().orElse(text);
  }
}
