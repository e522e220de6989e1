package io.pivotry.api;

import io.pivotry.api.internal.NotExported;
import org.jspecify.annotations.Nullable;

/**
 * What this JVM and CPU offer of the Vector API. Asking loads that API, so ask late.
 *
 * <p>A part must also run where the API is missing. So it keeps its vector code in a class of its
 * own, a <i>kernel</i>, which it names only in a call of {@link #loadKernel}.
 */
public final class VectorSupport {
  private static final int MIN_BITS = 128;
  private static final int BITS = preferredBits();

  private VectorSupport() {}

  /** Returns the size of a vector, or 0 if vector code cannot run. */
  public static int bits() {
    return BITS;
  }

  /** Returns whether the JIT has machine code for {@code compress}. */
  public static boolean compresses() {
    String cpu = System.getProperty("os.arch", "");
    int since = BITS >= 512 ? 21 : 23;
    return (cpu.equals("amd64") || cpu.equals("x86_64"))
        && BITS >= 256
        && Runtime.version().feature() >= since;
  }

  /** Returns the size of a vector if the JIT {@link #compresses}, which is 256 or 512; else 0. */
  public static int compressBits() {
    return compresses() ? BITS : 0;
  }

  /** Returns why vector code cannot run, or null if it can. */
  public static @Nullable String obstacle() {
    if (BITS > 0) {
      return null;
    }
    return module() != null
        ? "the JVM offers no vectors on this CPU"
        : "the JVM was started without --add-modules jdk.incubator.vector";
  }

  /**
   * Returns a new kernel, or null if vector code cannot run or cannot reach the keys.
   *
   * @param type the interface or class through which the part calls its kernel
   * @param name a constant that names a public class which {@code type}'s loader can find. Its
   *     public constructor takes the array as an {@code Object}, to learn the key type.
   * @param array what {@link io.pivotry.api.spi.Keys#array} returns
   */
  public static <T> @Nullable T loadKernel(Class<T> type, String name, @Nullable Object array) {
    if (array == null || BITS == 0) {
      return null;
    }
    try {
      Class<?> kernel = Class.forName(name, true, type.getClassLoader());
      return type.cast(kernel.getConstructor(Object.class).newInstance(array));
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("cannot load the kernel " + name, e);
    }
  }

  /**
   * Returns the module of the Vector API, or null if the JVM was started without it. A kernel in a
   * named module can pass it to {@link Module#addReads}. To require it in the descriptor would make
   * javac warn everyone who uses that module.
   */
  public static @Nullable Module module() {
    // findModule would start the JDK's streams and lambdas, which takes a fresh JVM some 20 ms.
    for (Module module : ModuleLayer.boot().modules()) {
      if (module.getName().equals("jdk.incubator.vector")) {
        return module;
      }
    }
    return null;
  }

  private static int preferredBits() {
    try {
      int bits = module() != null ? preferredShapeBits() : 0;
      return bits < MIN_BITS ? 0 : Math.min(512, Integer.highestOneBit(bits));
    } catch (ReflectiveOperationException | LinkageError e) {
      return 0;
    }
  }

  /** Asks by reflection, as this class is compiled without the module. */
  @NotExported
  private static int preferredShapeBits() throws ReflectiveOperationException {
    Class<?> shape = Class.forName("jdk.incubator.vector.VectorShape");
    Object preferred = shape.getMethod("preferredShape").invoke(null);
    return (Integer) shape.getMethod("vectorBitSize").invoke(preferred);
  }
}
