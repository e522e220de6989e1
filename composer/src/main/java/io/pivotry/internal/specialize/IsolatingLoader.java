package io.pivotry.internal.specialize;

import io.pivotry.Specialization;
import io.pivotry.api.Settings;
import io.pivotry.api.internal.Parts;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.threads.RangeQueue;
import java.io.IOException;
import java.net.URL;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Defines private copies of classes from their class files. The JIT profiles each copy apart, so a
 * call site that every composition shares in the source sees a single receiver here.
 *
 * <p>A composition has one root loader for the driver and the keys, and loaders below it for its
 * parts. Everything is copied but the JDK and the classes whose objects cross the boundary.
 */
final class IsolatingLoader extends ClassLoader {
  private static final Set<String> SHARED_PACKAGES =
      Set.of(
          Settings.class.getPackageName(),
          Parts.class.getPackageName(),
          Engine.class.getPackageName(),
          RangeQueue.class.getPackageName());

  /** The loader of the originals. */
  private final ClassLoader source;

  private final boolean optimize;
  private final InjectedTypes injected;
  private final ClassRewriter rewriter;

  /** Class files that stand in for the source's, or that it does not have. */
  private final Map<String, byte[]> generated = new HashMap<>();

  /** The class files of the copies; null unless they are to be exported. */
  private final @Nullable Map<String, byte[]> defined;

  /**
   * Creates a root loader, whose copies have all passes of {@link ClassRewriter} if {@code
   * optimize}.
   */
  IsolatingLoader(boolean optimize, boolean keepsClassFiles, InjectedTypes injected) {
    this(
        Engine.class.getClassLoader(),
        Engine.class.getClassLoader(),
        optimize,
        keepsClassFiles,
        injected);
  }

  private IsolatingLoader(
      ClassLoader parent,
      ClassLoader source,
      boolean optimize,
      boolean keepsClassFiles,
      InjectedTypes injected) {
    super("pivotry", parent);
    this.source = source;
    this.optimize = optimize;
    this.injected = injected;
    this.defined = keepsClassFiles ? new HashMap<>() : null;
    this.rewriter =
        new ClassRewriter(source, optimize, optimize && parent instanceof IsolatingLoader);
  }

  /** Returns a new loader below this one, for the parts that come from {@code origin}. */
  IsolatingLoader newChild(ClassLoader origin) {
    return new IsolatingLoader(this, origin, optimize, defined != null, injected);
  }

  /** Adds class files by name, to be used in place of any originals. */
  synchronized void addGenerated(Map<String, byte[]> classFiles) {
    generated.putAll(classFiles);
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> type = findLoadedClass(name);
    byte[] classFile = generated.get(name);
    if (type == null && classFile == null) {
      type = sharedClass(name);
    }
    if (type != null) {
      return type;
    }
    classFile = rewriter.rewrite(classFile != null ? classFile : rewriter.read(name), generated);
    type = defineClass(name, classFile, 0, classFile.length);
    generated.remove(name);
    if (defined != null) {
      defined.put(name, classFile);
    }
    return type;
  }

  /** Returns the class file of a copy that this loader has defined and kept, or null. */
  synchronized byte @Nullable [] classFile(String name) {
    return defined == null ? null : defined.get(name);
  }

  /** Returns the class that this loader does not copy, or null. */
  private @Nullable Class<?> sharedClass(String name) throws ClassNotFoundException {
    String packageName = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    boolean fromRoot = getParent() instanceof IsolatingLoader && isApi(name);
    // Guice must find its own annotations on a copy.
    if (fromRoot || isGuice(name) || SHARED_PACKAGES.contains(packageName)) {
      return getParent().loadClass(name);
    }
    Class<?> platform =
        name.startsWith(Specialization.class.getPackageName() + ".") ? null : platformClass(name);
    return platform != null ? platform : injected.find(name, source);
  }

  private static @Nullable Class<?> platformClass(String name) {
    try {
      Class<?> found = getPlatformClassLoader().loadClass(name);
      // The platform loader also finds the application's classes if they are on the module path.
      return isJdk(found) ? found : null;
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  static boolean isJdk(Class<?> type) {
    return type.getClassLoader() == null || type.getClassLoader().equals(getPlatformClassLoader());
  }

  /** Returns whether every copy sees this very class, whatever is injected. */
  static boolean alwaysShares(Class<?> type) {
    return isJdk(type)
        || SHARED_PACKAGES.contains(type.getPackageName())
        || isGuice(type.getName());
  }

  /** Returns whether a class is of the module {@code api}. */
  static boolean isApi(String name) {
    return name.startsWith(Settings.class.getPackageName() + ".");
  }

  private static boolean isGuice(String name) {
    return name.startsWith("com.google.inject.") || name.startsWith("jakarta.inject.");
  }

  /** A copy finds the resources that its original would, service files among them. */
  @Override
  public @Nullable URL getResource(String name) {
    return source.getResource(name);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    return source.getResources(name);
  }
}
