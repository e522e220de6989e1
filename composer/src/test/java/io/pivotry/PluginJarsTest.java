package io.pivotry;

import static io.pivotry.ComposerAssertions.assertRefusal;
import static io.pivotry.ComposerAssertions.assertSorts;
import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.api.PartsModule;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.testing.Sorters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loads jars whose classes are not on the class path, as a stranger's are not. */
@Tag("jdk")
class PluginJarsTest {
  private static final String SOURCE =
      """
      import io.pivotry.api.*;
      import io.pivotry.api.spi.*;

      public class %s extends PartsModule {
        protected void configure() { %s addSmallSorter(Gnome.class); }

        @Part(name = "%s", description = "gnome sort")
        public static class Gnome implements SmallSorter {
          %s

          public void sort(Keys keys, int from, int to) {
            for (int i = from + 1; i < to; i++)
              for (int j = i; j > from && keys.less(keys.get(j), keys.get(j - 1)); j--)
                keys.swap(j, j - 1);
          }
        }
      }
      """;
  private static final String THROW = "if (true) throw new IllegalStateException(\"no licence\");";

  private record Plugin(String inModule, String name, String inPart) {}

  private static final Map<String, Plugin> PLUGINS =
      Map.of(
          "Good", new Plugin("", "gnome", ""),
          "Twin", new Plugin("", "gnome", ""),
          "Usurper", new Plugin("", "heap", ""),
          "Misnamed", new Plugin("", "Gnome Sort", ""),
          "BadModule", new Plugin(THROW, "gnome", ""),
          "BadConstructor", new Plugin("", "gnome", "public Gnome() { " + THROW + " }"),
          "BadInitializer", new Plugin("", "gnome", "static { " + THROW + " }"),
          "Hidden", new Plugin("", "gnome", "private Gnome() {}"));
  private static final String SPEC = "pivots = 2, below = gnome";

  @TempDir static Path dir;

  @BeforeAll
  static void compile() throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
    for (var entry : PLUGINS.entrySet()) {
      Plugin plugin = entry.getValue();
      String source = SOURCE.formatted(entry.getKey(), plugin.inModule, plugin.name, plugin.inPart);
      Path home = Files.createDirectory(dir.resolve(entry.getKey()));
      arguments.add(Files.writeString(home.resolve(entry.getKey() + ".java"), source).toString());
    }
    run("javac", arguments.toArray(String[]::new));
  }

  @Test
  void aPluginSortsAndIsSpecialized() throws IOException {
    Path jar = jar("Good");
    var sorter = Composer.builder().addPlugin(jar).addPlugin(jar).build().sorter(SPEC);
    assertSorts(sorter);
    assertThat(Sorters.specialization(sorter, KeyType.LONG))
        .isNotEmpty()
        .noneMatch(note -> note.startsWith("Not specialized"));
    assertRefusal(() -> Pivotry.sorter(SPEC)).contains("unknown sorter 'gnome'");
  }

  @Test
  void eachPluginKeepsItsOwnClassOfASharedName() throws IOException {
    String part =
        """
        import io.pivotry.api.*;
        import io.pivotry.api.spi.*;

        class Util { static String owner() { return "%1$s"; } }

        public class %1$s extends PartsModule {
          protected void configure() { addClassifier(Own.class); }

          @Part(name = "%2$s", description = "checks whose helper it has")
          public static class Own implements Classifier {
            long pivot;

            public void prepare(Step step) {
              if (!Util.owner().equals("%1$s")) throw new IllegalStateException(Util.owner());
              pivot = step.pivot(0);
            }

            public int classify(Keys keys, long key) { return 1 - keys.lessBit(key, pivot); }
          }
        }
        """;
    Composer.Builder builder = Composer.builder();
    for (String module : List.of("Left", "Right")) {
      Path source = Files.createDirectory(dir.resolve(module)).resolve(module + ".java");
      Files.writeString(source, part.formatted(module, module.toLowerCase(Locale.ROOT)));
      run("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString());
      builder.addPlugin(jar(module));
    }
    String spec = "pivots=1, classifier=left, below={size=50, use={pivots=1, classifier=right}}";
    var sorter = builder.build().sorter(spec);
    assertSorts(sorter);
    assertThat(Sorters.specialization(sorter, KeyType.LONG))
        .noneMatch(note -> note.startsWith("Not specialized"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", Gnome.class.getClassLoader()"})
  void aSpecializedPartFindsItsServices(String loader) throws IOException {
    String module = "Served" + loader.length();
    String lookup =
        """
        public interface Order { boolean less(Keys keys, long a, long b); }
        public static class Plain implements Order {
          public boolean less(Keys keys, long a, long b) { return keys.less(a, b); }
        }
        Order order() {
          return java.util.ServiceLoader.load(Order.class%s).findFirst().orElseThrow();
        }
        """
            .formatted(loader);
    Path home = dir.resolve(module);
    Path services = Files.createDirectories(home.resolve("META-INF/services"));
    Files.writeString(services.resolve(module + "$Gnome$Order"), module + "$Gnome$Plain");
    String source =
        SOURCE.replace("keys.less(", "order().less(keys, ").formatted(module, "", "gnome", lookup);
    Path file = Files.writeString(home.resolve(module + ".java"), source);
    run("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), file.toString());
    int[] keys = {3, 1, 2};
    Composer.builder().addPlugin(jar(module)).build().sorter(SPEC).sort(keys);
    assertThat(keys).containsExactly(1, 2, 3);
  }

  @Test
  void twoPartsWithOneNameNameBothJars() throws IOException {
    Composer.Builder builder = Composer.builder().addPlugin(jar("Good"));
    assertRefusal(() -> builder.addPlugin(jar("Twin")))
        .contains("two small sorters are named 'gnome'", "Good.jar", "Twin.jar");
    // A built-in part is no rival: the plug-in's hides it.
    Composer usurped = builder.addPlugin(jar("Usurper")).build();
    assertThat(usurped.composition("heap")).isNotEqualTo(Composer.create().composition("heap"));
  }

  @Test
  void aPartThatCannotStartNamesItsJar() {
    assertRefusalOf("BadConstructor", "no licence");
    assertRefusalOf("BadInitializer", "no licence");
    assertRefusalOf("Hidden", "must be public");
  }

  @Test
  void aFaultyRegistrationNamesItsJar() {
    assertRefusalOf("BadModule", "no licence");
    assertRefusalOf("Misnamed", "expected a name of lower-case words");
    assertRefusalOf("Absent", "cannot load a PartsModule");
  }

  @Test
  void whatIsNoPluginIsRefused() throws IOException {
    Path missing = dir.resolve("missing.jar");
    Path damaged = Files.writeString(dir.resolve("damaged.jar"), "text");
    Path empty = Files.createDirectory(dir.resolve("empty"));
    Composer.Builder builder = Composer.builder();
    assertRefusal(() -> builder.addPlugin(missing)).isEqualTo(missing + ": no such plug-in jar");
    assertRefusal(() -> builder.addPlugin(damaged)).startsWith(damaged + ": not a readable jar");
    assertRefusal(() -> builder.addPlugin(empty)).startsWith(empty + ": not a plug-in");
  }

  private static void assertRefusalOf(String module, String reason) {
    assertRefusal(() -> Composer.builder().addPlugin(jar(module)).build().sorter(SPEC))
        .contains(module + ".jar", reason);
  }

  private static Path jar(String module) throws IOException {
    Path home = dir.resolve(module);
    Path jar = dir.resolve(module + ".jar");
    if (!Files.exists(jar)) {
      Path services = Files.createDirectories(home.resolve("META-INF/services"));
      Files.writeString(services.resolve(PartsModule.class.getName()), module);
      run("jar", "-cf", jar.toString(), "-C", home.toString(), ".");
    }
    return jar;
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
