package io.pivotry.internal.specialize;

import io.pivotry.api.internal.InjectingFactory;
import io.pivotry.internal.plan.PartSpec;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes that a composition shares with the application, because their objects are injected
 * into its parts. They are the injected types, all that their members' signatures name, and the
 * public subtypes of those. A copy of such a class could not hold the application's instance.
 */
final class InjectedTypes {
  private final Set<Class<?>> types = new HashSet<>();

  /** The outermost classes of the parts that have something injected. */
  private final Set<Class<?>> nests = new HashSet<>();

  /**
   * Collects the types for some parts.
   *
   * @throws UnsupportedOperationException if a copy of a part could not use them
   */
  InjectedTypes(List<PartSpec> parts) {
    Deque<Class<?>> open = new ArrayDeque<>();
    for (PartSpec part : parts) {
      open.addAll(part.factory().injectedTypes());
      if (!part.factory().injectedTypes().isEmpty()) {
        nests.add(part.type().getNestHost());
      }
    }
    while (!open.isEmpty()) {
      Class<?> type = open.pop();
      if (!IsolatingLoader.alwaysShares(type) && types.add(type)) {
        for (PartSpec part : parts) {
          requireUsable(type, part.type());
        }
        open.addAll(namedBy(type));
      }
    }
  }

  /** Returns the original of a class if it must be shared, or else null. */
  @Nullable Class<?> find(String name, ClassLoader source) throws ClassNotFoundException {
    if (types.isEmpty()) {
      return null;
    }
    Class<?> original = source.loadClass(name);
    // A part's own implementation of a shared type is copied, since a copy could not reach the
    // original.
    boolean reachable =
        Modifier.isPublic(original.getModifiers()) && !nests.contains(original.getNestHost());
    boolean shared =
        types.contains(original)
            || (reachable && types.stream().anyMatch(type -> type.isAssignableFrom(original)));
    return shared ? original : null;
  }

  private static void requireUsable(Class<?> type, Class<?> part) {
    String obstacle = null;
    if (IsolatingLoader.isApi(type.getName()) || type.isAssignableFrom(part)) {
      obstacle = "what is injected uses " + type.getName() + ", which must be copied";
    } else if (type.getPackageName().equals(part.getPackageName()) && !type.isAnnotation()) {
      // A copy is in another class loader, and so reaches only the public members of its package.
      obstacle = Modifier.isPublic(type.getModifiers()) ? null : type.getName() + " is not public";
      boolean nested = type.getNestHost().equals(part.getNestHost());
      for (Member member : members(type)) {
        int modifiers = member.getModifiers();
        if (!Modifier.isPublic(modifiers) && (nested || !Modifier.isPrivate(modifiers))) {
          obstacle = type.getName() + " has a member that is not public: " + member.getName();
        }
      }
    }
    if (obstacle != null) {
      throw new UnsupportedOperationException(obstacle);
    }
  }

  private static Set<Class<?>> namedBy(Class<?> type) {
    List<Type> named = new ArrayList<>(List.of(type.getGenericInterfaces()));
    if (type.getGenericSuperclass() != null) {
      named.add(type.getGenericSuperclass());
    }
    for (Member member : members(type)) {
      if (Modifier.isPrivate(member.getModifiers())) {
        continue;
      }
      if (member instanceof Executable executable) {
        named.addAll(List.of(executable.getGenericParameterTypes()));
        named.addAll(List.of(executable.getGenericExceptionTypes()));
      }
      if (member instanceof Method method) {
        named.add(method.getGenericReturnType());
        named.add(method.getReturnType());
      } else if (member instanceof Field field) {
        named.add(field.getGenericType());
      }
    }
    Set<Class<?>> classes = new HashSet<>();
    named.forEach(each -> InjectingFactory.addClasses(each, classes));
    return classes;
  }

  /** Returns the members that a part might use. It does not call a constructor meant for Guice. */
  private static List<Member> members(Class<?> type) {
    List<Member> members = new ArrayList<>(List.of(type.getDeclaredFields()));
    members.addAll(List.of(type.getDeclaredMethods()));
    Stream.of(type.getDeclaredConstructors())
        .filter(constructor -> !InjectingFactory.isInjected(constructor))
        .forEach(members::add);
    members.removeIf(Member::isSynthetic);
    return members;
  }
}
