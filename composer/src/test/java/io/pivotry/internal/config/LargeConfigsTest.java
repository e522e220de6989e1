package io.pivotry.internal.config;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import io.pivotry.Composer;
import io.pivotry.ConfigException;
import io.pivotry.testing.ChildJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Tests that configs which explode are refused in a small heap, and that large ones are read. */
@Tag("slow")
@Timeout(120)
class LargeConfigsTest {
  @TempDir Path directory;

  @Test
  void explodingConfigsAreRefusedThroughEveryEntry() throws Exception {
    ChildJvm.run(Exploding.class, "-Xmx256m", "-XX:+UseSerialGC", "-Ddirectory=" + directory);
  }

  @Test
  void largeConfigsAreRead() throws Exception {
    ChildJvm.run(Large.class, "-Xmx256m", "-XX:+UseSerialGC", "-Ddirectory=" + directory);
  }

  /** Returns substitutions that explode; the last of each series is {@code a40}. */
  static Map<String, String> substitutions() {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("strings", "a0 = x\n" + lines(40, "a# = ${a@}${a@}"));
    texts.put("empty strings", "a0 = \"\"\n" + lines(40, "a# = ${a@}${a@}"));
    texts.put("lists", "a0 = [1]\n" + lines(40, "a# = ${a@} ${a@}"));
    texts.put("nested lists", "a0 = 1\n" + lines(40, "a# = [${a@}, ${a@}]"));
    texts.put("blocks", "a0 = 1\n" + lines(40, "a# { x = ${a@}, y = ${a@} }"));
    texts.put("blocks in lists", "a0 = 1\n" + lines(40, "a# = [{ x = ${a@}, y = ${a@} }]"));
    texts.put("absent values", lines(40, "a# = ${?a@}${?a@}"));
    texts.put("a preset", "a0 = [${sorters.ybb}]\n" + lines(40, "a# = ${a@} ${a@}"));
    texts.put("through a copy", "a0.x = x\n" + lines(40, "b# = ${a@}, a#.x = ${b#.x}${b#.x}"));
    texts.put("itself", "a40 = x\n" + lines(40, "a40 = ${a40}${a40}"));
    texts.put("its own block", "a40 {}\n" + lines(40, "a40 = ${a40} { k# = ${a40} }"));
    texts.put("each other", "a40 = x, b = x\n" + lines(40, "a40 = ${b}${b}, b = ${a40}${a40}"));
    texts.put("appending", lines(3000, "a40 += #"));
    texts.put("overriding", lines(3000, "a40 = ${?absent#}"));
    texts.put("many", "b = 1, a40 = [" + lines(50_000, "${b}") + "]");
    texts.put("many neighbours", "b = 1, a40 = [${b}" + ", 1".repeat(200_000) + "]");
    return texts;
  }

  /** Returns texts that explode as they are parsed, or as their sorters are validated. */
  static Map<String, String> documents() {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("includes", "include \"DIRECTORY/fan1\"");
    texts.put("includes of a long comment", lines(100, "include \"DIRECTORY/comment\""));
    texts.put("keys after an include", "include \"DIRECTORY/wide\"\n" + lines(3000, "a.x# = 1"));
    texts.put("doubling in an include", "x { include \"DIRECTORY/doubling\" }");
    texts.put("dotted keys", lines(20_000, "sorters.s#.pivots = 1"));
    texts.put("repeated blocks", lines(20_000, "\"sorters\"\n{ s# = ybb }"));
    texts.put("joined blocks", "a = " + lines(20_000, "{ k# = 1 }").replace('\n', ' '));
    texts.put("joined lists", "a = " + "[1]".repeat(190_000));
    texts.put("joined words", "a = " + "word ".repeat(500_000));
    texts.put("items", "a = [" + "1,".repeat(2_000_000) + "]");
    texts.put("empty lines", "a = 1" + "\n".repeat(4_000_000) + "b = 1");
    texts.put("a long path", "a" + ".a".repeat(1_000_000) + " = 1");
    texts.put("deep lists", "a = " + "[".repeat(100_000) + "]".repeat(100_000));
    texts.put("a long name", "sorters { a = b, " + "c".repeat(4_000_000) + " = ybb }");
    texts.put("a long value", "sorters.a { use = ybb, specialize = " + "c".repeat(4_000_000) + "}");
    texts.put("sorters", sorters(lines(100_000, "s# = ybb")));
    texts.put("wide sorters", sorters(lines(20_000, "s#.pivots = 65535")));
    texts.put(
        "best trees",
        sorters(lines(20_000, "s# { pivots = 511, sampler { type = tau, tau = min-total } }")));
    texts.put(
        "inline includes",
        sorters(lines(5000, "s# = \"pivots = 1, include \\\"DIRECTORY/comment\\\"\"")));
    texts.put("an inline cycle", "sorters.a = \"use = ${sorters.a}\"");
    return texts;
  }

  /** Returns configs that someone might generate. */
  static Map<String, String> reasonable() {
    String stage =
        "pivots = 3, sampler { type = equidistant, gap = 2 }, below.size = 9, below.use = heap";
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("blocks", sorters(lines(5000, "s# { " + stage + " }")));
    texts.put("dotted keys", lines(2000, "sorters.s#.pivots = 3\nsorters.s#.rearranger = block"));
    texts.put("presets varied", sorters(lines(3000, "s# = ${sorters.ybb} { below.size = 9 }")));
    texts.put(
        "a chain",
        sorters("s0 = ${sorters.ybb}\n" + lines(100, "s# = ${sorters.s@} { below.size = 9 }")));
    texts.put(
        "appending",
        "sorters.s { pivots = 99, sampler.type = t-vector }\n"
            + lines(100, "sorters.s.sampler.t += 1"));
    texts.put(
        "the longest list",
        "sorters.s { pivots = 65535, sampler { type = t-vector, t = ["
            + "1, ".repeat(65_536)
            + "] } }");
    texts.put("a common include", lines(8, "include \"DIRECTORY/chain\""));
    texts.put(
        "layers",
        "sorters.s.pivots = 2\n" + lines(10, "sorters = ${sorters} { t# = ${sorters.s} }"));
    return texts;
  }

  static final class Exploding {
    private static final String USE = "\nsorters.mine.pivots = ${a40}";

    private Exploding() {}

    public static void main(String[] args) throws IOException {
      writeIncluded();
      Set<Thread> threads = Thread.getAllStackTraces().keySet();
      for (var entry : substitutions().entrySet()) {
        assertRefusedAsFile(entry.getKey(), entry.getValue() + USE);
      }
      for (var entry : documents().entrySet()) {
        assertRefusedAsFile(entry.getKey(), entry.getValue());
      }
      // The other entries share the code, so one explosion will do for each.
      String doubling = substitutions().get("strings");
      Config config = ConfigFactory.parseString(doubling + USE);
      assertRefused("parsed", () -> Composer.builder().addConfig(config).build());
      Composer.builder().addConfig(config.withoutPath("sorters")).build();
      assertRefused("inline", () -> Composer.create().composition(doubling + "\npivots = ${a40}"));
      assertRefused("experiment", () -> ConfigFiles.parse(write("top.conf", doubling)));
      ConfigValue shared = ConfigValueFactory.fromAnyRef(1);
      for (int i = 0; i < 40; i++) {
        shared = ConfigValueFactory.fromIterable(List.of(shared, shared));
      }
      Config resolved = shared.atPath("sorters.mine.pivots");
      assertRefused("resolved", () -> Composer.builder().addConfig(resolved).build());
      assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(threads);
    }

    private static void assertRefusedAsFile(String name, String text) throws IOException {
      Path file = write("top.conf", text);
      assertRefused(name, () -> Composer.builder().addConfig(file).build());
    }

    private static void assertRefused(String name, ThrowingCallable reading) {
      assertThatThrownBy(reading, name)
          .as(name)
          .isInstanceOf(ConfigException.class)
          .message()
          .hasLineCount(1)
          .hasSizeLessThan(2100);
    }
  }

  static final class Large {
    private Large() {}

    public static void main(String[] args) throws IOException {
      writeIncluded();
      for (String text : reasonable().values()) {
        Composer.builder().addConfig(write("top.conf", text)).build();
      }
    }
  }

  static void writeIncluded() throws IOException {
    for (int i = 1; i <= 15; i++) {
      write("fan" + i, i == 15 ? "a = 1" : ("include \"fan" + (i + 1) + "\"\n").repeat(4));
    }
    write("comment", "#".repeat(4_000_000));
    write("wide", "a {" + lines(50_000, "k# = 1") + "}");
    write("doubling", "a0 = x\n" + lines(40, "a# = ${a@}${a@}"));
    write("chain", sorters("s0.pivots = 2\n" + lines(10, "s# = ${sorters.s@} { pivots = # }")));
  }

  static Path write(String name, String text) throws IOException {
    String directory = System.getProperty("directory").replace('\\', '/');
    return Files.writeString(Path.of(directory, name), text.replace("DIRECTORY", directory));
  }

  private static String sorters(String body) {
    return "sorters {\n" + body + "\n}";
  }

  /** Repeats a line, with its number from 1 for {@code #} and the number before for {@code @}. */
  private static String lines(int count, String line) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> line.replace("#", "" + i).replace("@", "" + (i - 1)))
        .collect(joining("\n"));
  }
}
