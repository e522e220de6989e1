package io.pivotry;

import com.google.inject.Module;
import com.typesafe.config.Config;
import io.pivotry.api.PartsModule;
import io.pivotry.api.Sorter;
import io.pivotry.internal.config.Catalog;
import io.pivotry.internal.config.ConfigFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Makes sorters from configuration, plug-ins and Java code. Immutable and thread-safe.
 *
 * <pre>{@code
 * Composer composer =
 *     Composer.builder().addPlugin(Path.of("parts.jar")).addConfig(Path.of("sorters.conf")).build();
 * composer.sorter("five-pivot").sort(numbers);
 * }</pre>
 *
 * <p>Every composer knows the presets, and the parts that Pivotry's class loader finds. Every
 * mistake is reported as a {@link ConfigException}, before any key is sorted.
 */
public final class Composer {
  private final Catalog catalog;

  Composer(Catalog catalog) {
    this.catalog = catalog.validated();
  }

  /** Returns a composer with the presets and the parts on the class path. */
  public static Composer create() {
    return builder().build();
  }

  /** Returns a builder that starts with the presets and the parts on the class path. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the names of the presets and of the configured sorters. */
  public List<String> sorterNames() {
    return catalog.sorterNames();
  }

  /** Returns the sorter of a {@linkplain #composition composition}. */
  public Sorter sorter(String nameOrSpec) {
    return composition(nameOrSpec).sorter();
  }

  /**
   * Returns the composition that has this name, or that this body of a block describes, such as
   * {@code "pivots=3, classifier=counting"}.
   *
   * @throws ConfigException if there is no such sorter or the composition cannot work
   */
  public Composition composition(String nameOrSpec) {
    return new Composition(catalog.recipe(nameOrSpec));
  }

  /** Starts to write a composition in Java, with this many pivots in its first stage. */
  public Composition.Builder compose(int pivots) {
    return new Composition.Builder(catalog, Map.of("pivots", pivots));
  }

  /** Starts to write a variant of a sorter in Java, as the key {@code use} does. */
  public Composition.Builder compose(String nameOrSpec) {
    return new Composition.Builder(catalog, Map.of("use", nameOrSpec));
  }

  /** Starts to write a composition that has {@linkplain Composition.Builder#addCase cases}. */
  public Composition.Builder composeCases() {
    return new Composition.Builder(catalog, Map.of("cases", List.of()));
  }

  /**
   * Collects configuration and parts. Not thread-safe.
   *
   * <p>Sorters may name each other and any part, whatever the order of the calls. A substitution
   * such as <code>${sorters.other}</code> sees its own file and those added before. A later
   * definition replaces an earlier one of the same name. A sorter or part hides a built-in one of
   * the same name, except in the presets and as {@code built-in.NAME}.
   */
  public static final class Builder {
    private Catalog catalog = Catalog.builtIn();

    private Builder() {}

    /**
     * Adds the sorters of a HOCON file, whose only key is {@code sorters}.
     *
     * @throws ConfigException if the file cannot be read or parsed
     */
    public Builder addConfig(Path file) {
      catalog = catalog.withDocument(ConfigFiles.read(file));
      return this;
    }

    /** Adds the {@code sorters} of an application's configuration, and ignores its other keys. */
    public Builder addConfig(Config config) {
      catalog = catalog.withSorters(config);
      return this;
    }

    /**
     * Adds the parts of a jar or a directory of classes. Its code runs with all the rights of this
     * process.
     *
     * @throws ConfigException if it is no plug-in, or one of its parts has the name of another
     *     plug-in's
     */
    public Builder addPlugin(Path jar) {
      catalog = catalog.withPlugin(jar);
      return this;
    }

    /**
     * Adds the parts that a module registers.
     *
     * @throws ConfigException if the module fails, or one of its parts has the name of another
     *     plug-in's
     */
    public Builder addParts(PartsModule module) {
      catalog = catalog.withParts(catalog.parts().with(List.of(module)));
      return this;
    }

    /**
     * Returns the composer.
     *
     * @throws ConfigException if any configured sorter cannot work
     */
    public Composer build() {
      return new Composer(catalog);
    }

    /**
     * Returns a module for an application's own injector. It binds the {@link Composer}, and for
     * each of its {@linkplain Composer#sorterNames names} a {@link Sorter} and a {@link
     * Composition} annotated with {@code @Named}.
     *
     * <p>The sorters may use the parts of any {@link PartsModule} in that injector, and a part's
     * {@code @Inject} constructor may ask for whatever it binds. They are therefore validated as
     * the injector is created, and a mistake is the {@link ConfigException} that causes its {@code
     * CreationException}.
     */
    public Module buildModule() {
      return new ComposerModule(catalog);
    }
  }
}
