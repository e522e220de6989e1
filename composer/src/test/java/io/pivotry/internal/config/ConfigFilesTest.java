package io.pivotry.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pivotry.ConfigException;
import io.pivotry.internal.plan.Recipe;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigFilesTest {
  private static final String CONFIG =
      """
      # Größe
      sorters.mine {
        pivots = 2
        sampler = First
        classifier = { type = FIXED, tree = Extremal }
        rearranger = Exchange
      }
      """;

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsWhatEditorsSave(String encoding) throws IOException {
    Path file = directory.resolve("a.conf");
    for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        Files.writeString(file, mark + CONFIG.replace("\n", end), Charset.forName(encoding));
        Catalog catalog = Catalog.load(List.of(file), List.of());
        Recipe recipe = catalog.recipe("mine");
        assertThat(recipe.plan().parts().stream().map(part -> part.name()))
            .startsWith("first", "fixed", "exchange");
        assertThat(catalog.description("mine")).isEqualTo("Größe");

        String typo = CONFIG.replace("pivots", "pivot").replace("\n", end);
        Files.writeString(file, mark + typo, Charset.forName(encoding));
        assertThatThrownBy(() -> Catalog.load(List.of(file), List.of()))
            .isInstanceOf(ConfigException.class)
            .hasMessageContainingAll("a.conf:3", "pivots");
      }
    }
  }

  @Test
  void includesFilesBesideTheIncludingOne() throws IOException {
    Files.writeString(directory.resolve("base.conf"), "a = 1");
    Path file = Files.writeString(directory.resolve("top.conf"), "include \"base\"\nb = ${a}");
    assertThat(ConfigFiles.parse(file).getInt("b")).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"URL\"", "url(\"URL\")", "required(url(\"URL\"))", "file(\"URL\")"})
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void includesNeverConnect(String include) throws IOException {
    try (ServerSocketChannel server = ServerSocketChannel.open()) {
      server.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0));
      server.configureBlocking(false);
      String url = "http://127.0.0.1:" + server.socket().getLocalPort() + "/a.conf";
      String text = "include " + include.replace("URL", url);
      Files.writeString(directory.resolve("inner.conf"), text);
      Path outer = Files.writeString(directory.resolve("outer.conf"), "x { include \"inner\" }");
      assertThatThrownBy(() -> ConfigFiles.parse(outer))
          .hasMessageContaining("expected the path of a local file");
      assertThatThrownBy(() -> Catalog.builtIn().recipe("pivots = 1, " + text))
          .hasMessageContaining("expected the path of a local file");
      assertThat(server.accept()).isNull();
    }
  }

  @Test
  void refusesWhatIsNoConfigFile() throws IOException {
    Path file = directory.resolve("a.conf");
    assertRefused(file, "no such file");
    assertRefused(Files.writeString(file, "include \"a.conf\""), "cycle");
    assertRefused(Files.writeString(file, "include \"b.conf\""), "b.conf: no such file");
    assertRefused(Files.writeString(file, "ab\0"), "binary data");
    assertRefused(Files.write(file, new byte[ConfigFiles.MAX_BYTES + 1]), "at most 4 MB");
  }

  private static void assertRefused(Path file, String message) {
    assertThatThrownBy(() -> ConfigFiles.parse(file))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(message);
  }
}
