package io.pivotry.internal.config;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import io.pivotry.ConfigException;
import io.pivotry.internal.config.Budget.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Properties;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads HOCON as editors save it. Includes reach local files and nothing else. */
public final class ConfigFiles {
  /** The size of the largest file. */
  public static final int MAX_BYTES = 4 << 20;

  /** The longest chain of files that include each other. */
  public static final int MAX_INCLUDE_DEPTH = 16;

  /** The extension of a file that may be in the syntax of {@link Properties}. */
  static final String PROPERTIES = ".properties";

  private final Budget budget;
  private final ParsingCost cost;

  /** Prepares to read one text and all that it includes. */
  private ConfigFiles(Budget budget) {
    this.budget = budget;
    this.cost = new ParsingCost(budget);
  }

  /** Reads a file and resolves its substitutions, which may name the presets. */
  public static Config parse(Path file) {
    return Substitutions.resolve(read(file), Presets.CONFIG, new Budget());
  }

  /** Reads a file and leaves its substitutions open. */
  public static Config read(Path file) {
    return translated(file + ": ", () -> new ConfigFiles(new Budget()).readFile(file, 0));
  }

  /** Parses text, named {@code source} in messages, and leaves its substitutions open. */
  public static Config read(String text, String source) {
    return read(text, source, new Budget());
  }

  /** Like {@link #read(String, String)}, for text that shares a budget with other work. */
  static Config read(String text, String source, Budget budget) {
    return translated(
        source + ": ", () -> new ConfigFiles(budget).readHocon(text, source, Path.of(""), 0));
  }

  private Config readFile(Path file, int depth) {
    String text = textOf(file);
    try {
      return readHocon(text, file.toString(), file, depth);
    } catch (com.typesafe.config.ConfigException e) {
      // HOCON comes first, so that a file which is valid in both syntaxes keeps its lines.
      if (!file.toString().endsWith(PROPERTIES)) {
        throw e;
      }
      return readProperties(text, file.toString());
    }
  }

  private Config readHocon(String text, String source, Path file, int depth) {
    Function<Path, ConfigObject> reader =
        included -> {
          if (depth == MAX_INCLUDE_DEPTH) {
            throw new ConfigException(
                source + ": includes form a cycle or are nested more than " + depth + " deep");
          }
          budget.spend(Limit.INCLUDES, 1);
          return readFile(included, depth + 1).root();
        };
    var options =
        ConfigParseOptions.defaults()
            .setSyntax(ConfigSyntax.CONF)
            .setOriginDescription(source)
            .setIncluder(new LocalIncluder(source, file, reader));
    // The parser takes a byte-order mark for white space, but a lone CR for no line end.
    String lines = text.replace("\r\n", "\n").replace('\r', '\n');
    cost.spend(lines);
    return ConfigFactory.parseString(PartsWithOptions.keepBoth(lines), options);
  }

  private Config readProperties(String text, String source) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text.replace("\uFEFF", "")));
    } catch (IOException | IllegalArgumentException e) {
      throw new ConfigException(source + ": " + e.getMessage(), e);
    }
    properties.stringPropertyNames().forEach(cost::spendOnProperty);
    return ConfigFactory.parseProperties(
        properties, ConfigParseOptions.defaults().setOriginDescription(source));
  }

  private static String textOf(Path file) {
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
    return text;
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

  /** Turns the library's exceptions and a spent budget into one line each. */
  static Config translated(String fallbackPlace, Supplier<Config> action) {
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
      String place = origin == null ? fallbackPlace : Node.place(origin);
      throw new ConfigException(Node.oneLine(place + message), e);
    } catch (Budget.Exceeded e) {
      throw new ConfigException(fallbackPlace + e.getMessage(), e);
    } catch (StackOverflowError e) {
      throw new ConfigException(fallbackPlace + "blocks or substitutions are nested too deeply");
    }
  }
}
