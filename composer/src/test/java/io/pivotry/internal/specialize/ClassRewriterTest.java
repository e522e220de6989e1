package io.pivotry.internal.specialize;

import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.api.NoInline;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Each pass changes the code as it says, and leaves what the code computes alone. */
@Tag("jdk")
class ClassRewriterTest {
  public static final class Loops implements IntUnaryOperator {
    private final int factor;
    private final long offset;

    public Loops(int factor, long offset) {
      this.factor = factor;
      this.offset = offset;
    }

    @Override
    public int applyAsInt(int n) {
      return factor * sumUpTo(n) + (int) offset;
    }

    /** Starts with a jump target, which the padding has to move. */
    @NoInline
    private static int sumUpTo(int n) {
      while (n < 0) {
        n += 10;
      }
      return n * (n + 1) / 2;
    }
  }

  private static Class<?> copy() throws ClassNotFoundException {
    return new IsolatingLoader(true, false, new InjectedTypes(List.of()))
        .newChild(Loops.class.getClassLoader())
        .loadClass(Loops.class.getName());
  }

  private static int apply(Class<?> copy, int factor, long offset, int n) throws Exception {
    return ((IntUnaryOperator)
            copy.getConstructor(int.class, long.class).newInstance(factor, offset))
        .applyAsInt(n);
  }

  @Test
  void onlyAMarkedMethodGrowsPastTheInliningLimit() throws Exception {
    ClassRewriter rewriter = new ClassRewriter(getClass().getClassLoader(), false, false);
    ClassNode type = new ClassNode();
    new ClassReader(rewriter.rewrite(rewriter.read(Loops.class.getName()), new HashMap<>()))
        .accept(type, 0);
    assertThat(type.methods)
        .filteredOn(method -> method.instructions.size() > NoInlinePadding.INLINING_LIMIT)
        .map(method -> method.name)
        .containsExactly("sumUpTo");
  }

  @Test
  void aFinalFieldBecomesAConstant() throws Exception {
    Class<?> copy = copy();
    assertThat(copy).isNotEqualTo(Loops.class);
    assertThat(apply(copy, 2, 0, -16)).isEqualTo(20);
    Field constant =
        copy.getClassLoader()
            .loadClass(Loops.class.getName() + "$$factor")
            .getDeclaredField("CONSTANT");
    constant.setAccessible(true);
    assertThat(constant.get(null)).isEqualTo(2);
  }

  @Test
  void instancesThatDisagreeKeepTheirOwnValues() throws Exception {
    Class<?> copy = copy();
    for (int factor = -2; factor < 3; factor++) {
      assertThat(apply(copy, factor, 7L * factor, 4))
          .isEqualTo(new Loops(factor, 7L * factor).applyAsInt(4));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 99, 100, 101})
  void aClassFileIsReadWholeWhateverLengthItsStreamAnnounces(int announced) throws Exception {
    byte[] bytes = new byte[100];
    new Random(announced).nextBytes(bytes);
    ClassLoader source =
        new ClassLoader() {
          @Override
          public InputStream getResourceAsStream(String name) {
            return new ByteArrayInputStream(bytes) {
              @Override
              public synchronized int available() {
                return announced;
              }
            };
          }
        };
    assertThat(new ClassRewriter(source, false, false).read("a.B")).isEqualTo(bytes);
  }
}
