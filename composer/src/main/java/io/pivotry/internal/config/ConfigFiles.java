package io.pivotry.internal.config;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigResolver;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigValue;
import io.pivotry.ConfigException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads HOCON as editors save it. Includes reach local files and nothing else. */
public final class ConfigFiles {
  /** The size of the largest file. */
  public static final int MAX_BYTES = 4 << 20;

  /** The longest chain of files that include each other. */
  public static final int MAX_INCLUDE_DEPTH = 16;

  private static final Pattern URL_SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:.*");

  private ConfigFiles() {}

  /** Reads a file and resolves its substitutions, which may name the presets. */
  public static Config parse(Path file) {
    return resolve(read(file), Presets.CONFIG);
  }

  /** Reads a file and leaves its substitutions open. */
  public static Config read(Path file) {
    return read(file, 0);
  }

  /** Parses text, named {@code source} in messages, and leaves its substitutions open. */
  public static Config read(String text, String source) {
    return read(text, new LocalFiles(source, Path.of(""), 0));
  }

  /** Resolves substitutions: in {@code config} itself, the environment, then {@code known}. */
  static Config resolve(Config config, Config known) {
    var options = ConfigResolveOptions.defaults().appendResolver(new Lookup(known));
    return translated(Node.place(config.origin()), () -> config.resolve(options));
  }

  private static Config read(Path file, int depth) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (NoSuchFileException e) {
      throw new ConfigException(file + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new ConfigException(file + ": permission denied", e);
    } catch (IOException e) {
      throw new ConfigException(file + ": cannot be read: " + e.getMessage(), e);
    }
    if (bytes.length > MAX_BYTES) {
      throw new ConfigException(file + ": a config file has at most " + (MAX_BYTES >> 20) + " MB");
    }
    String text = decode(bytes);
    if (text.indexOf(0) >= 0) {
      throw new ConfigException(file + ": expected text in UTF-8 or UTF-16, found binary data");
    }
    return read(text, new LocalFiles(file.toString(), file, depth));
  }

  private static Config read(String text, LocalFiles includer) {
    var options =
        ConfigParseOptions.defaults()
            .setSyntax(ConfigSyntax.CONF)
            .setOriginDescription(includer.source())
            .setIncluder(includer);
    // The parser takes a byte-order mark for white space, but a lone CR for no line end.
    String lines = text.replace("\r\n", "\n").replace('\r', '\n');
    return translated(includer.source() + ": ", () -> ConfigFactory.parseString(lines, options));
  }

  private static String decode(byte[] bytes) {
    if (bytes.length >= 2) {
      int start = Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort());
      if (start == 0xFEFF || start == 0xFFFE) {
        return new String(bytes, UTF_16);
      }
      // Without a mark, UTF-16 shows in the zero half of its first character, which is ASCII.
      if (bytes[0] == 0 || bytes[1] == 0) {
        return new String(bytes, bytes[0] == 0 ? UTF_16BE : UTF_16LE);
      }
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  /** Turns the library's exceptions into one line each. */
  private static Config translated(String fallbackPlace, Supplier<Config> action) {
    try {
      return action.get();
    } catch (com.typesafe.config.ConfigException e) {
      ConfigOrigin origin = e.origin();
      String message = String.valueOf(e.getMessage());
      if (origin != null) {
        message = message.replace(origin.description() + ": ", "");
      }
      // What follows is advice on quoting, which is seldom the cause.
      message = message.split(" \\((if you|Reserved character)|\n", 2)[0];
      throw new ConfigException((origin == null ? fallbackPlace : Node.place(origin)) + message, e);
    } catch (StackOverflowError e) {
      throw new ConfigException(fallbackPlace + "blocks or substitutions are nested too deeply");
    }
  }

  private record Lookup(Config known) implements ConfigResolver {
    @Override
    public @Nullable ConfigValue lookup(String path) {
      return known.hasPath(path) ? known.getValue(path) : null;
    }

    @Override
    public ConfigResolver withFallback(ConfigResolver fallback) {
      return this;
    }
  }

  /** Implements every kind of includer, since the library fills any gap with one that fetches. */
  private record LocalFiles(String source, Path file, int depth)
      implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
    @Override
    public ConfigObject include(ConfigIncludeContext context, String name) {
      if (URL_SCHEME.matcher(name).matches()) {
        throw refused(name);
      }
      if (depth == MAX_INCLUDE_DEPTH) {
        throw new ConfigException(
            source + ": includes form a cycle or are nested more than " + depth + " deep");
      }
      try {
        Path included = file.resolveSibling(name);
        Path withSuffix = file.resolveSibling(name + ".conf");
        if (!Files.isRegularFile(included) && Files.exists(withSuffix)) {
          included = withSuffix;
        } else if (!Files.exists(included)) {
          throw new ConfigException(source + ": cannot include " + included + ": no such file");
        }
        return read(included, depth + 1).root();
      } catch (InvalidPathException e) {
        throw refused(name);
      }
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File included) {
      return include(context, included.getPath());
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
      throw refused(url.toString());
    }

    @Override
    public ConfigObject includeResources(ConfigIncludeContext context, String resource) {
      throw refused("classpath(" + resource + ")");
    }

    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
      return this;
    }

    private ConfigException refused(String name) {
      return new ConfigException(
          source + ": include: expected the path of a local file, found '" + name + "'");
    }
  }
}
