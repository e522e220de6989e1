package io.pivotry.api;

import com.google.inject.AbstractModule;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.name.Names;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Probe;
import io.pivotry.api.spi.Rearranger;
import io.pivotry.api.spi.Sampler;
import io.pivotry.api.spi.Shortcut;
import io.pivotry.api.spi.SmallSorter;

/**
 * A Guice module that registers parts. Name the subclass in {@code
 * META-INF/services/io.pivotry.api.PartsModule} and it is found on the class path or in a plug-in
 * jar.
 *
 * <p>Whatever else the module binds is there for a part's {@code @Inject} constructor, beside its
 * {@link Settings}.
 */
public abstract class PartsModule extends AbstractModule {
  /** For subclasses. */
  protected PartsModule() {}

  /** Registers a sampler under the name in its {@link Part} annotation. */
  protected final void addSampler(Class<? extends Sampler> type) {
    add(new TypeLiteral<Class<? extends Sampler>>() {}, type);
  }

  /** Registers a classifier under the name in its {@link Part} annotation. */
  protected final void addClassifier(Class<? extends Classifier> type) {
    add(new TypeLiteral<Class<? extends Classifier>>() {}, type);
  }

  /** Registers a rearranger under the name in its {@link Part} annotation. */
  protected final void addRearranger(Class<? extends Rearranger> type) {
    add(new TypeLiteral<Class<? extends Rearranger>>() {}, type);
  }

  /** Registers a small sorter under the name in its {@link Part} annotation. */
  protected final void addSmallSorter(Class<? extends SmallSorter> type) {
    add(new TypeLiteral<Class<? extends SmallSorter>>() {}, type);
  }

  /** Registers a shortcut under the name in its {@link Part} annotation. */
  protected final void addShortcut(Class<? extends Shortcut> type) {
    add(new TypeLiteral<Class<? extends Shortcut>>() {}, type);
  }

  /** Registers a probe under the name in its {@link Part} annotation. */
  protected final void addProbe(Class<? extends Probe> type) {
    add(new TypeLiteral<Class<? extends Probe>>() {}, type);
  }

  /** Registers a generator under the name by which experiments and {@code --input} ask for it. */
  protected final void addInput(String name, InputGenerator generator) {
    bind(InputGenerator.class).annotatedWith(Names.named(name)).toInstance(generator);
  }

  private <T> void add(TypeLiteral<Class<? extends T>> kind, Class<? extends T> type) {
    Part part = type.getAnnotation(Part.class);
    if (part == null) {
      throw new IllegalArgumentException(type.getName() + " has no @Part annotation");
    }
    // Duplicates pass here, so that the composer can name both jars in its message.
    MapBinder.newMapBinder(binder(), TypeLiteral.get(String.class), kind)
        .permitDuplicates()
        .addBinding(part.name())
        .toInstance(type);
  }
}
