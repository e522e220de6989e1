package io.pivotry.sorters.internal.generators;

import static org.objectweb.asm.Type.INT_TYPE;
import static org.objectweb.asm.Type.LONG_TYPE;

import io.pivotry.api.NoInline;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Writes a class that calls the Vector API for one key type, at the full width of the CPU.
 *
 * <p>A vector that crosses a call which the JIT does not inline is allocated on the heap, and the
 * JIT stops inlining ordinary methods after a dozen vector operations. So a generated kernel calls
 * nothing but the API, and its species, shuffles and masks are constants.
 */
final class KernelWriter extends PartWriter {
  private record Constant(Type type, Consumer<GeneratorAdapter> value) {}

  private final Class<?> type;
  private final int bits;
  private final Map<String, Constant> constants = new LinkedHashMap<>();

  KernelWriter(String name, Class<?> kernel, Class<?> type, int bits) {
    super(name, kernel);
    this.bits = bits;
    this.type = type;
  }

  int bits() {
    return bits;
  }

  int lanes() {
    return bits / laneBits();
  }

  int laneBits() {
    return Integer.SIZE * laneType().getSize();
  }

  Type laneType() {
    return type == int[].class || type == float[].class ? INT_TYPE : LONG_TYPE;
  }

  /**
   * Starts a method that the JIT compiles on its own; inlined, it could exhaust a caller's budget.
   */
  KernelCode startKernel(Method method) {
    GeneratorAdapter code = start(method);
    code.visitAnnotation(Type.getDescriptor(NoInline.class), false).visitEnd();
    return new KernelCode(this, type, code);
  }

  /** Pushes a static field, which {@code value} fills when the class is initialized. */
  void pushConstant(
      GeneratorAdapter code, String name, Type type, Consumer<GeneratorAdapter> value) {
    constants.putIfAbsent(name, new Constant(type, value));
    code.getStatic(self(), name, type);
  }

  @Override
  byte[] finish() {
    GeneratorAdapter code = initializer();
    constants.forEach(
        (name, constant) -> {
          constant(name, constant.type());
          constant.value().accept(code);
          code.putStatic(self(), name, constant.type());
        });
    end(code);
    return super.finish();
  }
}
