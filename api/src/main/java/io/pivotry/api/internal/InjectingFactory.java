package io.pivotry.api.internal;

import com.google.inject.Binder;
import com.google.inject.ConfigurationException;
import com.google.inject.CreationException;
import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.Scopes;
import com.google.inject.spi.Dependency;
import com.google.inject.spi.InjectionPoint;
import com.google.inject.spi.Message;
import io.pivotry.api.Settings;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Has Guice construct a part that uses {@code @Inject}. Each instance comes from a child injector
 * that adds the part's {@link Settings}.
 *
 * @param parent the injector that the part's dependencies come from
 * @param borrowed the dependencies that only another injector binds
 * @param injectedTypes see {@link PartFactory#injectedTypes}
 */
public record InjectingFactory(
    Injector parent, Map<Key<?>, Injector> borrowed, Set<Class<?>> injectedTypes)
    implements PartFactory {

  /** Says in one line why Guice cannot construct a part. */
  public static final class Failure extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    Failure(Collection<Message> errors, Throwable cause) {
      super(errors.iterator().next().getMessage().lines().findFirst().orElse(""), cause);
    }
  }

  /**
   * Returns the factory for a part: {@link PlainFactory} if nothing is injected into it.
   *
   * @param injectors where to look for each dependency, in this order
   * @throws Failure if the part's annotations are wrong
   */
  public static PartFactory of(Class<?> part, List<Injector> injectors) {
    if (!usesInject(part)) {
      return PlainFactory.INSTANCE;
    }
    Set<Class<?>> types = new HashSet<>();
    Map<Key<?>, Injector> owners = new HashMap<>();
    Set<Key<?>> unbound = new HashSet<>();
    for (Key<?> key : dependencies(part)) {
      addClasses(key.getTypeLiteral().getType(), types);
      if (key.getAnnotationType() != null) {
        types.add(key.getAnnotationType());
      }
      findOwners(key, injectors, owners, unbound);
    }
    // Where the choice makes no difference, it is the same for all composers, so that their parts
    // are equal: the injector that binds everything, or the last one if only settings are needed.
    Injector parent =
        unbound.isEmpty() && Set.copyOf(owners.values()).size() <= 1
            ? owners.values().stream().findAny().orElse(injectors.get(injectors.size() - 1))
            : injectors.get(0);
    owners.values().removeIf(parent::equals);
    return new InjectingFactory(parent, Map.copyOf(owners), Set.copyOf(types));
  }

  /**
   * Notes the first injector that binds a key. If none does, Guice will construct it from its own
   * dependencies.
   */
  private static void findOwners(
      Key<?> key, List<Injector> injectors, Map<Key<?>, Injector> owners, Set<Key<?>> unbound) {
    Optional<Injector> owner =
        injectors.stream().filter(injector -> injector.getBindings().containsKey(key)).findFirst();
    Class<?> type = key.getTypeLiteral().getRawType();
    if (owner.isPresent()) {
      owners.put(key, owner.get());
    } else if (unbound.add(key) && !Modifier.isAbstract(type.getModifiers()) && usesInject(type)) {
      dependencies(type).forEach(inner -> findOwners(inner, injectors, owners, unbound));
    }
  }

  @Override
  public <T> T create(Class<T> type, Settings settings) {
    Module module =
        binder -> {
          binder.bind(Settings.class).toInstance(settings);
          borrowed.forEach((key, owner) -> borrow(binder, key, owner));
          // An instance belongs to one thread, so a scope on the part's class must not apply.
          binder.bind(type).in(Scopes.NO_SCOPE);
        };
    try {
      return parent.createChildInjector(module).getInstance(type);
    } catch (CreationException e) {
      throw new Failure(e.getErrorMessages(), e);
    } catch (ProvisionException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new Failure(e.getErrorMessages(), e);
    }
  }

  private <T> void borrow(Binder binder, Key<T> key, Injector owner) {
    if (parent.getExistingBinding(key) == null) {
      binder.bind(key).toProvider(owner.getProvider(key));
    }
  }

  private static boolean usesInject(Class<?> part) {
    List<AnnotatedElement> members = new ArrayList<>(List.of(part.getDeclaredConstructors()));
    try {
      for (Class<?> type = part;
          type != null && type != Object.class;
          type = type.getSuperclass()) {
        members.addAll(List.of(type.getDeclaredFields()));
        members.addAll(List.of(type.getDeclaredMethods()));
      }
    } catch (NoClassDefFoundError e) {
      // A member names an optional class. The part can still run if it never uses that member.
    }
    return members.stream().anyMatch(InjectingFactory::isInjected);
  }

  /** Returns whether a constructor, field or method is marked for injection. */
  public static boolean isInjected(AnnotatedElement member) {
    return member.isAnnotationPresent(Inject.class)
        || member.isAnnotationPresent(jakarta.inject.Inject.class);
  }

  /** Returns the keys that a part asks for, a provider's as that of what it provides. */
  private static List<Key<?>> dependencies(Class<?> part) {
    Set<InjectionPoint> points = new HashSet<>();
    try {
      points.add(InjectionPoint.forConstructorOf(part));
      points.addAll(InjectionPoint.forInstanceMethodsAndFields(part));
    } catch (ConfigurationException e) {
      throw new Failure(e.getErrorMessages(), e);
    }
    List<Key<?>> keys = new ArrayList<>();
    for (Dependency<?> dependency : Dependency.forInjectionPoints(points)) {
      Key<?> key = dependency.getKey();
      if (jakarta.inject.Provider.class.isAssignableFrom(key.getTypeLiteral().getRawType())
          && key.getTypeLiteral().getType() instanceof ParameterizedType provider) {
        key = key.ofType(provider.getActualTypeArguments()[0]);
      }
      if (!key.equals(Key.get(Settings.class))) {
        keys.add(key);
      }
    }
    return keys;
  }

  /** Adds the classes that a type is made of, such as both in {@code List<Model>}. */
  public static void addClasses(Type type, Set<Class<?>> classes) {
    if (type instanceof Class<?> plain) {
      if (plain.isArray()) {
        addClasses(plain.getComponentType(), classes);
      } else {
        classes.add(plain);
      }
    } else if (type instanceof ParameterizedType generic) {
      addClasses(generic.getRawType(), classes);
      Stream.of(generic.getActualTypeArguments()).forEach(inner -> addClasses(inner, classes));
    } else if (type instanceof WildcardType wildcard) {
      Stream.of(wildcard.getUpperBounds(), wildcard.getLowerBounds())
          .flatMap(Stream::of)
          .forEach(bound -> addClasses(bound, classes));
    } else if (type instanceof GenericArrayType array) {
      addClasses(array.getGenericComponentType(), classes);
    }
  }
}
