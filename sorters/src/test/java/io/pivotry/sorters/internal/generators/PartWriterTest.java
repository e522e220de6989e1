package io.pivotry.sorters.internal.generators;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartWriterTest {
  interface ShortFirst {
    void run();

    void run(int a);
  }

  interface ShortLast {
    void run(int a);

    void run();
  }

  /** A generator that took another overload would write a part that lacks its abstract method. */
  @ParameterizedTest
  @ValueSource(classes = {ShortFirst.class, ShortLast.class})
  void theOrderOfOverloadsDoesNotMatter(Class<?> owner) {
    assertThat(PartWriter.method(owner, "run").getDescriptor()).isEqualTo("()V");
  }
}
