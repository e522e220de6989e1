package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.pivotry.api.Sorter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.assertj.core.api.AbstractStringAssert;
import org.junit.jupiter.api.function.Executable;

/** What the tests of the composer's public classes share. */
final class ComposerAssertions {
  private ComposerAssertions() {}

  static void assertSorts(Sorter sorter) {
    long[] keys = new SplittableRandom(1).longs(6000, -3000, 3000).toArray();
    long[] expected = Arrays.stream(keys).sorted().toArray();
    sorter.sort(keys);
    assertThat(keys).isEqualTo(expected);
  }

  /** Asserts that an action is refused in one line that shows nothing of Guice. */
  static AbstractStringAssert<?> assertRefusal(Executable action) {
    return assertThat(assertThrows(ConfigException.class, action).getMessage())
        .hasLineCount(1)
        .hasSizeLessThan(500)
        .doesNotContainIgnoringCase("guice")
        .doesNotContain("com.google", "com.typesafe");
  }

  static byte[] serialize(Object value) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  static Object deserialize(byte[] bytes) throws IOException, ClassNotFoundException {
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    }
  }
}
