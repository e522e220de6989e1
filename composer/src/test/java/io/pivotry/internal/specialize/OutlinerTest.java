package io.pivotry.internal.specialize;

import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.internal.engine.Outlined;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class OutlinerTest {
  public static final class Loops implements IntUnaryOperator {
    @Override
    public int applyAsInt(int n) {
      return 2 * sumUpTo(n);
    }

    /** Starts with a jump target, which the padding has to move. */
    @Outlined
    private static int sumUpTo(int n) {
      while (n < 0) {
        n += 10;
      }
      return n * (n + 1) / 2;
    }
  }

  @Test
  void aMarkedMethodGrowsPastTheLimitAndComputesTheSame() throws Exception {
    byte[] plain = classFile(Loops.class);
    assertThat(Outliner.rewrite(plain).length - plain.length)
        .isBetween(Outliner.INLINING_LIMIT, 2 * Outliner.INLINING_LIMIT - 1);

    Object copy = new IsolatingLoader().copyOf(Loops.class).getConstructor().newInstance();
    assertThat(copy).isNotInstanceOf(Loops.class);
    assertThat(((IntUnaryOperator) copy).applyAsInt(-16)).isEqualTo(20);
  }

  @Test
  void aClassWithoutMarksIsLeftAsItIs() throws Exception {
    byte[] plain = classFile(Specializer.class);
    assertThat(Outliner.rewrite(plain)).isSameAs(plain);
  }

  private static byte[] classFile(Class<?> type) throws Exception {
    try (var in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return in.readAllBytes();
    }
  }
}
