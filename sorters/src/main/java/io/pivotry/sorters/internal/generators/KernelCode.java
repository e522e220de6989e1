package io.pivotry.sorters.internal.generators;

import static org.objectweb.asm.Type.INT_TYPE;
import static org.objectweb.asm.Type.LONG_TYPE;
import static org.objectweb.asm.Type.VOID_TYPE;

import io.pivotry.api.KeyEncoding;
import io.pivotry.api.spi.Keys;
import java.util.function.IntUnaryOperator;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * The body of a kernel's method. Vectors and masks are locals, and each operation makes a new one.
 */
final class KernelCode {
  private static final Type MASK = api("VectorMask");

  private static final Type ANY_VECTOR = api("Vector");
  private static final Type SPECIES = api("VectorSpecies");
  private static final Type SHUFFLE = api("VectorShuffle");
  private static final Type BINARY = api("VectorOperators$Binary");

  /** An element type with its vector class and its name in the API. */
  private record Element(Type scalar, String name) {
    Type vector() {
      return api(name + "Vector");
    }

    Type array() {
      return Type.getType("[" + scalar.getDescriptor());
    }
  }

  final GeneratorAdapter asm;

  private final KernelWriter kernel;
  private final Element stored;
  private final Element lane;

  KernelCode(KernelWriter kernel, Class<?> type, GeneratorAdapter asm) {
    this.kernel = kernel;
    this.asm = asm;
    lane = new Element(kernel.laneType(), kernel.laneType().equals(INT_TYPE) ? "Int" : "Long");
    if (type == float[].class) {
      stored = new Element(Type.FLOAT_TYPE, "Float");
    } else {
      stored = type == double[].class ? new Element(Type.DOUBLE_TYPE, "Double") : lane;
    }
  }

  /** Returns the array behind an argument of type {@code Keys}. */
  int arrayOf(int argument) {
    asm.loadArg(argument);
    PartWriter.call(asm, Keys.class, "array");
    asm.checkCast(stored.array());
    return keep(stored.array());
  }

  /** Returns the vector of raw bits at an index of the keys' array or of an array of lanes. */
  int get(int array, Runnable index) {
    Element element = elementOf(array);
    pushSpecies(asm, element);
    asm.loadLocal(array);
    index.run();
    Type vector = element.vector();
    asm.invokeStatic(vector, method("fromArray", vector, SPECIES, element.array(), INT_TYPE));
    reinterpret(element, lane);
    return keep(lane.vector());
  }

  void set(int array, Runnable index, int vector) {
    Element element = elementOf(array);
    asm.loadLocal(vector);
    reinterpret(lane, element);
    asm.loadLocal(array);
    index.run();
    asm.invokeVirtual(element.vector(), method("intoArray", VOID_TYPE, element.array(), INT_TYPE));
  }

  /** Turns raw bits into keys, as {@link KeyEncoding} does. */
  int encode(int bits) {
    return stored.equals(lane) ? bits : lanewise("SUB", flip(bits), nans());
  }

  int decode(int keys) {
    return stored.equals(lane) ? keys : flip(lanewise("ADD", keys, nans()));
  }

  /** Returns a vector whose lanes all hold the {@code long} that {@code value} pushes. */
  int broadcast(Runnable value) {
    pushSpecies(asm, lane);
    value.run();
    asm.cast(LONG_TYPE, lane.scalar());
    asm.invokeStatic(lane.vector(), method("broadcast", lane.vector(), SPECIES, lane.scalar()));
    return keep(lane.vector());
  }

  int min(int a, int b) {
    return apply("min", a, b);
  }

  int max(int a, int b) {
    return apply("max", a, b);
  }

  /** Returns the vector whose lane i is lane {@code source(i)} of the given one. */
  int rearrange(int vector, IntUnaryOperator source) {
    StringBuilder name = new StringBuilder("FROM");
    for (int i = 0; i < kernel.lanes(); i++) {
      name.append('_').append(source.applyAsInt(i));
    }
    asm.loadLocal(vector);
    kernel.pushConstant(
        asm,
        name.toString(),
        SHUFFLE,
        code -> {
          pushSpecies(code, lane);
          code.push(kernel.lanes());
          code.newArray(INT_TYPE);
          for (int i = 0; i < kernel.lanes(); i++) {
            code.dup();
            code.push(i);
            code.push(source.applyAsInt(i));
            code.arrayStore(INT_TYPE);
          }
          code.invokeStatic(
              SHUFFLE, method("fromValues", SHUFFLE, SPECIES, Type.getType(int[].class)));
        });
    return invoke("rearrange", SHUFFLE);
  }

  /** Returns the lanes of {@code b} whose number has {@code bit} set, and else those of a. */
  int blend(int a, int b, int bit) {
    asm.loadLocal(a);
    asm.loadLocal(b);
    kernel.pushConstant(
        asm,
        "LANES_WITH_" + bit,
        MASK,
        code -> {
          long mask = 0;
          for (int i = 0; i < kernel.lanes(); i++) {
            mask |= (i & bit) == 0 ? 0 : 1L << i;
          }
          pushSpecies(code, lane);
          code.push(mask);
          code.invokeStatic(MASK, method("fromLong", MASK, SPECIES, LONG_TYPE));
        });
    return invoke("blend", ANY_VECTOR, MASK);
  }

  /** Emits a loop that adds {@code step} to the local {@code i} while it is below a limit. */
  void loop(int i, Runnable limit, int step, Runnable body) {
    var test = asm.mark();
    var done = asm.newLabel();
    asm.loadLocal(i);
    limit.run();
    asm.ifICmp(GeneratorAdapter.GE, done);
    body.run();
    asm.iinc(i, step);
    asm.goTo(test);
    asm.mark(done);
  }

  /** Returns a new local that holds an argument of type {@code int}. */
  int argument(int number) {
    asm.loadArg(number);
    return keep(INT_TYPE);
  }

  /** Returns a new local that holds an {@code int}. */
  int local(int value) {
    asm.push(value);
    return keep(INT_TYPE);
  }

  /** Returns what pushes a constant plus some locals; one given as {@code ~local} is taken away. */
  Runnable sum(int constant, int... locals) {
    return () -> {
      asm.push(constant);
      for (int local : locals) {
        asm.loadLocal(local < 0 ? ~local : local);
        asm.math(local < 0 ? GeneratorAdapter.SUB : GeneratorAdapter.ADD, INT_TYPE);
      }
    };
  }

  void assign(int local, Runnable value) {
    value.run();
    asm.storeLocal(local);
  }

  /** Moves the top of the stack to a new local. */
  int keep(Type type) {
    int local = asm.newLocal(type);
    asm.storeLocal(local);
    return local;
  }

  private Element elementOf(int array) {
    return asm.getLocalType(array).equals(lane.array()) ? lane : stored;
  }

  private void reinterpret(Element from, Element to) {
    if (!from.equals(to)) {
      asm.invokeVirtual(from.vector(), method("reinterpretAs" + to.name() + "s", to.vector()));
    }
  }

  private long nans() {
    return kernel.laneBits() == Integer.SIZE ? KeyEncoding.FLOAT_NANS : KeyEncoding.DOUBLE_NANS;
  }

  private int flip(int bits) {
    int magnitude = lanewise("LSHR", lanewise("ASHR", bits, kernel.laneBits() - 1), 1);
    asm.loadLocal(bits);
    asm.getStatic(api("VectorOperators"), "XOR", api("VectorOperators$Associative"));
    asm.loadLocal(magnitude);
    return invoke("lanewise", BINARY, ANY_VECTOR);
  }

  private int lanewise(String operator, int vector, long operand) {
    Type declared = operator.equals("ADD") ? api("VectorOperators$Associative") : BINARY;
    asm.loadLocal(vector);
    asm.getStatic(api("VectorOperators"), operator, declared);
    asm.push(operand);
    asm.cast(LONG_TYPE, lane.scalar());
    return invoke("lanewise", BINARY, lane.scalar());
  }

  private int apply(String name, int a, int b) {
    asm.loadLocal(a);
    asm.loadLocal(b);
    return invoke(name, ANY_VECTOR);
  }

  private int invoke(String name, Type... parameters) {
    asm.invokeVirtual(lane.vector(), method(name, lane.vector(), parameters));
    return keep(lane.vector());
  }

  private static Type api(String name) {
    return Type.getObjectType("jdk/incubator/vector/" + name);
  }

  private void pushSpecies(GeneratorAdapter code, Element element) {
    code.getStatic(element.vector(), "SPECIES_" + kernel.bits(), SPECIES);
  }

  private static Method method(String name, Type result, Type... parameters) {
    return new Method(name, result, parameters);
  }
}
