package io.pivotry;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.name.Names;
import io.pivotry.api.Sorter;
import io.pivotry.internal.config.Catalog;
import io.pivotry.internal.config.PartRegistry;

/**
 * Binds a composer and its sorters. It has no {@code @Provides} method, because Guice would
 * generate a class for that with calls that JDK 24 and later warn about.
 */
final class ComposerModule extends AbstractModule {
  private final Catalog catalog;

  ComposerModule(Catalog catalog) {
    this.catalog = catalog;
  }

  @Override
  protected void configure() {
    PartRegistry.declareMaps(binder());
    Provider<Injector> injector = getProvider(Injector.class);
    bind(Composer.class)
        .toProvider(() -> new Composer(catalog.withParts(catalog.parts().with(injector.get()))))
        .asEagerSingleton();

    Provider<Composer> composer = getProvider(Composer.class);
    for (String name : catalog.sorterNames()) {
      bind(Composition.class)
          .annotatedWith(Names.named(name))
          .toProvider(() -> composer.get().composition(name))
          .in(Scopes.SINGLETON);
      bind(Sorter.class)
          .annotatedWith(Names.named(name))
          .toProvider(() -> composer.get().sorter(name))
          .in(Scopes.SINGLETON);
    }
  }
}
