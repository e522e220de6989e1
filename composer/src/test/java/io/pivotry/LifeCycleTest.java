package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.testing.ChildJvm;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A failure while the library starts or warms up harms neither later calls nor the program. */
@Tag("jdk")
class LifeCycleTest {
  @Test
  void aFirstCallOnAShortStackBreaksNothing() throws Exception {
    assertThat(ChildJvm.run(ShortStack.class, "-XX:TieredStopAtLevel=1")).contains("overflowed");
  }

  @Test
  void aFirstCallOnAFullHeapBreaksNothing() throws Exception {
    String output =
        ChildJvm.run(
            FullHeap.class,
            "-Xmx20m",
            "-Xmn1m",
            "-XX:+UseSerialGC",
            "-XX:-UseTLAB",
            "-XX:TieredStopAtLevel=1");
    assertThat(output).contains("ran out");
  }

  @Tag("vector")
  @Test
  void closingTheClassLoaderDuringTheWarmUpRaisesNoUncaughtError() throws Exception {
    ChildJvm.run(Undeployed.class);
  }

  @Tag("vector")
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void withoutTheOptimizingCompilerNothingIsRaced(int level) throws Exception {
    ChildJvm.run(WarmUpOnly.class, "-XX:TieredStopAtLevel=" + level);
  }

  /** Each way to begin using the library. All have checked their result when they return. */
  public static final class FirstCalls implements IntConsumer {
    static final int KINDS = 5;

    @Override
    public void accept(int kind) {
      int[] keys = new int[kind == 0 ? 3 : kind == 1 ? 1_100_000 : 2000];
      for (int i = 0; i < keys.length; i++) {
        keys[i] = keys.length - i;
      }
      if (kind <= 1) {
        Pivotry.sort(keys);
      } else if (kind == 2) {
        String[] strings = {"j", "i", "h", "g", "f", "e", "d", "c", "b", "a"};
        Pivotry.sort(strings);
        keys[0] = strings[0].equals("a") ? 1 : 0;
      } else if (kind == 3) {
        Pivotry.sorter("pivots = 2, below = ${sorters.ybb.below}").sort(keys);
      } else {
        Composer.create().compose(3).build().sorter().sort(keys);
      }
      if (keys[0] != 1) {
        throw new AssertionError("not sorted");
      }
    }
  }

  /** Makes each first call at the end of the stack, then ever further from it until it works. */
  static final class ShortStack {
    public static void main(String[] args) throws Exception {
      for (int kind = 0; kind < FirstCalls.KINDS; kind++) {
        fromTheEnd(freshLibrary(newLoader()), kind);
      }
      System.out.println(overflows > 0 ? "overflowed" : "");
    }

    private static int overflows;

    /** Returns how many more frames to leave before the next attempt, or -1 after a success. */
    @SuppressWarnings("InfiniteRecursion") // The recursion ends when the stack overflows.
    private static int fromTheEnd(IntConsumer calls, int kind) {
      int wait;
      try {
        wait = fromTheEnd(calls, kind);
      } catch (StackOverflowError e) {
        wait = 0;
      }
      if (wait != 0) {
        return Math.max(wait - 1, -1);
      }
      try {
        calls.accept(kind);
        return -1;
      } catch (StackOverflowError e) {
        overflows++;
        return 8;
      }
    }
  }

  /** Makes each first call on a full heap, then with ever more of it free until it works. */
  static final class FullHeap {
    private static final byte[][] BALLAST = new byte[1 << 15][];

    public static void main(String[] args) throws Exception {
      int failures = 0;
      for (int kind = 0; kind < FirstCalls.KINDS; kind++) {
        IntConsumer calls = freshLibrary(newLoader());
        int held = fillHeap();
        // The steps are small at first, where the time between two initializers is short.
        for (int freed = 0; !succeeds(calls, kind); failures++) {
          for (int goal = freed + 1 + freed / 4; freed < goal; freed++) {
            BALLAST[held - 1 - freed] = null;
          }
        }
        Arrays.fill(BALLAST, null);
      }
      System.out.println(failures > 0 ? "ran out" : "");
    }

    private static boolean succeeds(IntConsumer calls, int kind) {
      try {
        calls.accept(kind);
        return true;
      } catch (OutOfMemoryError e) {
        return false;
      }
    }

    private static int fillHeap() {
      int held = 0;
      try {
        for (; ; held++) {
          BALLAST[held] = new byte[1 << 10];
        }
      } catch (OutOfMemoryError e) {
        return held;
      }
    }
  }

  static final class Undeployed {
    public static void main(String[] args) throws Exception {
      List<Throwable> uncaught = new CopyOnWriteArrayList<>();
      Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> uncaught.add(thrown));

      // The loader is as good as closed for the warm-up thread from its very first class on.
      URLClassLoader loader =
          new URLClassLoader(classPath(), ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
              if (Thread.currentThread().getName().equals("pivotry-warm-up")) {
                throw new ClassNotFoundException(name);
              }
              return super.findClass(name);
            }
          };
      Method sort = loader.loadClass(Pivotry.class.getName()).getMethod("sort", int[].class);
      int[] keys = new int[1 << 22];
      for (int i = 0; i < 3; i++) {
        sort.invoke(null, keys);
      }
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (thread.getName().equals("pivotry-warm-up")) {
          thread.join();
        }
      }
      assertThat(uncaught).isEmpty();
      sort.invoke(null, keys);
    }
  }

  static final class WarmUpOnly {
    public static void main(String[] args) {
      ComposedSorter.AUTO.warmUp(KeyType.INT);
      var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
      assertThat(threads.getCurrentThreadAllocatedBytes()).isLessThan(50_000_000);
    }
  }

  private static IntConsumer freshLibrary(ClassLoader loader) throws ReflectiveOperationException {
    return (IntConsumer)
        loader.loadClass(FirstCalls.class.getName()).getConstructor().newInstance();
  }

  /** Opens all jars at once, since the JDK's loader drops for good a jar that it fails to open. */
  private static ClassLoader newLoader() throws IOException {
    var loader = new URLClassLoader(classPath(), ClassLoader.getPlatformClassLoader());
    assertThat(loader.findResource("in-no-jar")).isNull();
    return loader;
  }

  private static URL[] classPath() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    return urls.toArray(URL[]::new);
  }
}
