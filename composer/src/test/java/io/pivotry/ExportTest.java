package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.Injector;
import io.pivotry.api.Part;
import io.pivotry.api.Sorter;
import io.pivotry.api.VectorSupport;
import io.pivotry.api.internal.InjectingFactory;
import io.pivotry.api.spi.Shortcut;
import io.pivotry.api.spi.UnsortedRange;
import io.pivotry.internal.config.Catalog;
import io.pivotry.internal.export.ExportedJar;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Recipe;
import io.pivotry.internal.workbench.SorterCatalog;
import io.pivotry.internal.workbench.SorterSpec;
import io.pivotry.testing.Input;
import io.pivotry.testing.Input.Values;
import io.pivotry.testing.Operation;
import io.pivotry.testing.Overloads;
import io.pivotry.testing.Primitive;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An exported jar does all that the library does, with nothing but the JDK. */
@Tag("jdk")
class ExportTest {
  private static final SorterCatalog CATALOG = SorterCatalog.builtIn();

  @TempDir static Path directory;

  private static Path auto;

  @BeforeAll
  static void exportAuto() throws IOException {
    auto = export(CATALOG.sorter("auto"), "com.acme.Auto");
  }

  private static Path export(SorterSpec sorter, String className) throws IOException {
    return Files.write(directory.resolve(className + ".jar"), sorter.export(className, 0));
  }

  private static URLClassLoader loader(Path... jars) throws IOException {
    URL[] urls = new URL[jars.length];
    for (int i = 0; i < jars.length; i++) {
      urls[i] = jars[i].toUri().toURL();
    }
    return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }

  private static void checkEveryOperation(Sorter sorter, int largest) {
    SplittableRandom random = new SplittableRandom(1);
    for (Primitive type : Primitive.values()) {
      for (Operation operation : Operation.on(type)) {
        for (int length : new int[] {0, 7, 60, 300, 3000}) {
          operation.check(sorter, Input.random(type, length, random));
        }
      }
      Operation.PARALLEL.check(sorter, Input.shuffled(type, Values.ANY_BITS, largest));
    }
  }

  @Test
  void twoExportsShareAClassPathAndHaveEveryOperation() throws Exception {
    // The second takes no objects, and has an if-cascade, generated networks and vector parts.
    String spec =
        "pivots = 3, sampler = tau, below { size = 999, use { pivots = 1, rearranger = simd, below { size = 99, use { pivots = 1, below { size = 20, use = network } } } } }";
    try (var loader = loader(auto, export(CATALOG.sorter(spec), "com.acme.Other"))) {
      checkEveryOperation(Overloads.exported(loader.loadClass("com.acme.Auto")), 140_000);
      checkEveryOperation(Overloads.exported(loader.loadClass("com.acme.Other")), 20_000);
    }
  }

  @Tag("vector")
  @Test
  void vectorPartsRunTheirKernelsWhereTheJvmHasThem() throws Exception {
    try (var loader =
        loader(export(CATALOG.sorter(VectorPathTest.VECTOR_PARTS), "com.acme.Simd"))) {
      Sorter sorter = Overloads.exported(loader.loadClass("com.acme.Simd"));
      Primitive.WIDE.forEach(
          type -> Operation.SORT.check(sorter, Input.shuffled(type, Values.SOME_EXTREMES, 3000)));
      if (VectorSupport.bits() > 0) {
        VectorPathTest.awaitBothKernels(sorter);
      }
    }
  }

  @Test
  void autoIsASmallModuleWithoutReflectionOrLoaders() throws Exception {
    assertThat(Files.size(auto)).isLessThan(2_000_000);
    ModuleDescriptor module = ModuleFinder.of(auto).find("com.acme").orElseThrow().descriptor();
    assertThat(module.isAutomatic()).isFalse();
    assertThat(module.exports()).map(ModuleDescriptor.Exports::source).containsExactly("com.acme");
    assertThat(module.requires())
        .map(Object::toString)
        .containsExactlyInAnyOrder("mandated java.base", "static jdk.incubator.vector");
    try (JarFile jar = new JarFile(auto.toFile());
        var loader = loader(auto)) {
      for (var entry :
          jar.stream().filter(each -> each.getName().matches("com/.*class")).toList()) {
        String text =
            new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
        assertThat(text)
            .as(entry.getName())
            .doesNotContain(
                "java/lang/reflect", "ClassLoader", "io/pivotry", "com/google", "management");
        if (VectorSupport.bits() > 0 || !text.contains("jdk/incubator")) {
          // Asking for the constructors has the JVM verify the class.
          assertThat(
                  loader
                      .loadClass(entry.getName().replace(".class", "").replace('/', '.'))
                      .getDeclaredConstructors())
              .isNotNull();
        }
      }
    }
  }

  @Test
  void theSameSorterGivesTheSameBytes() {
    SorterSpec sorter = CATALOG.sorter("classic");
    assertThat(sorter.export("a.B", 5)).isEqualTo(sorter.export("a.B", 5));
  }

  @Test
  void aPartThatCannotWorkAloneIsRefusedWithTheReason() {
    Injector injector =
        Guice.createInjector(
            binder ->
                binder
                    .bind(InjectionTest.Metrics.class)
                    .toInstance(new InjectionTest.Metrics("m")));
    assertRefused(
        new PartSpec(
            InjectionTest.Visiting.class,
            Map.of(),
            InjectingFactory.of(InjectionTest.Visiting.class, List.of(injector))),
        "'visiting' has",
        "Helper injected");
    assertRefused(new PartSpec(Logging.class, Map.of()), "Logging needs java.util.logging");
    assertRefused(
        new PartSpec(Reading.class, Map.of()), "Reading calls java.lang.Class.getResource");
  }

  @Test
  void anEnumThatIsOnlyLookedUpKeepsItsConstants() throws Exception {
    Path jar =
        Files.write(
            directory.resolve("enum.jar"),
            ExportedJar.of(behind(new PartSpec(Choosing.class, Map.of())), "", "a.B", 0));
    try (var loader = loader(jar)) {
      assertThatThrownBy(() -> Overloads.exported(loader.loadClass("a.B")).sort(new int[2]))
          .hasMessage("ONLY");
    }
  }

  @Part(name = "choosing", description = "names an enum only by its class")
  public static final class Choosing implements Shortcut {
    enum Choice {
      ONLY
    }

    @Override
    public boolean trySort(UnsortedRange range) {
      throw new ArithmeticException(Enum.valueOf(Choice.class, "ONLY").name());
    }
  }

  private static Recipe behind(PartSpec shortcut) {
    Recipe classic = Catalog.builtIn().recipe("classic");
    return new Recipe(classic.plan().withBefore(List.of(shortcut)), classic.mode());
  }

  private static void assertRefused(PartSpec shortcut, String... reason) {
    assertThatThrownBy(() -> ExportedJar.of(behind(shortcut), "", "a.B", 0))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(reason);
  }

  @Part(name = "logging", description = "needs another module")
  public static final class Logging implements Shortcut {
    @Override
    public boolean trySort(UnsortedRange range) {
      java.util.logging.Logger.getGlobal().fine("a range");
      return false;
    }
  }

  @Part(name = "reading", description = "needs a resource")
  public static final class Reading implements Shortcut {
    @Override
    public boolean trySort(UnsortedRange range) {
      return getClass().getResource("model") != null;
    }
  }
}
