package io.pivotry.internal.specialize;

import io.pivotry.api.Settings;
import io.pivotry.api.internal.Parts;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.PartSpec;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Defines private copies of classes from their class files. The JIT profiles each copy apart, so a
 * call site that every composition shares in the source sees a single receiver here.
 *
 * <p>Everything is copied but the JDK and the few packages whose objects cross the boundary.
 */
final class IsolatingLoader extends ClassLoader {
  private static final Set<String> SHARED =
      Set.of(
          Settings.class.getPackageName(),
          Parts.class.getPackageName(),
          Engine.class.getPackageName());

  /** Where class files come from: our own loader, then those of the plug-ins. */
  private final List<ClassLoader> sources = new ArrayList<>();

  IsolatingLoader(List<PartSpec> parts) {
    super("pivotry", IsolatingLoader.class.getClassLoader());
    sources.add(getParent());
    for (PartSpec part : parts) {
      if (!sources.contains(part.type().getClassLoader())) {
        sources.add(part.type().getClassLoader());
      }
    }
  }

  /** Returns this loader's copy of a class. */
  Class<?> copyOf(Class<?> original) throws ClassNotFoundException {
    return loadClass(original.getName());
  }

  Class<?> define(String name, byte[] classFile) {
    return defineClass(name, classFile, 0, classFile.length);
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    if (SHARED.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))) {
      return getParent().loadClass(name);
    }
    Class<?> platform = name.startsWith("io.pivotry.") ? null : platformClass(name);
    return platform != null ? platform : define(name, classFile(name));
  }

  private static @Nullable Class<?> platformClass(String name) {
    try {
      Class<?> found = getPlatformClassLoader().loadClass(name);
      // The platform loader also finds the application's classes if they are on the module path.
      ClassLoader owner = found.getClassLoader();
      return owner == null || owner.equals(getPlatformClassLoader()) ? found : null;
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  private byte[] classFile(String name) throws ClassNotFoundException {
    for (ClassLoader source : sources) {
      try (InputStream in = source.getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (in != null) {
          return in.readAllBytes();
        }
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
    throw new ClassNotFoundException("no class file for " + name);
  }

  @Override
  protected @Nullable URL findResource(String name) {
    for (ClassLoader source : sources) {
      URL found = source.getResource(name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
