package io.pivotry.sorters.internal.generators;

import static io.pivotry.sorters.internal.generators.PartWriter.end;
import static io.pivotry.sorters.internal.generators.PartWriter.method;

import io.pivotry.sorters.internal.BitonicKernel;
import io.pivotry.sorters.internal.SimdNetworkSorter;
import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Writes the {@link BitonicKernel} for one key type, with blocks of several vectors. */
final class BitonicKernelWriter {
  /** Twice as many would make a method too long for the JIT. */
  private static final int MAX_ROWS = 8;

  private static final String BUFFER = "buffer";

  private final KernelWriter kernel;

  private final int lanes;
  private final Type bufferType;

  private BitonicKernelWriter(Class<?> type, int bits) {
    kernel = new KernelWriter(BitonicKernel.VECTOR, BitonicKernel.class, type, bits);

    lanes = kernel.lanes();
    bufferType = Type.getType("[" + kernel.laneType().getDescriptor());
  }

  static byte[] generate(Class<?> type, int bits) {
    BitonicKernelWriter generator = new BitonicKernelWriter(type, bits);
    generator.constructor();
    generator.getter("lanes", generator.lanes);
    generator.getter("block", generator.lanes * MAX_ROWS);
    generator.load();
    generator.store();
    generator.get();
    generator.perSize("sortBlock", RegisterBlock::sort);
    generator.perSize("mergeBlock", RegisterBlock::merge);
    generator.exchange();
    generator.mirror();
    return generator.kernel.finish();
  }

  private void constructor() {
    kernel.field(BUFFER, bufferType);
    GeneratorAdapter code = kernel.constructor(Object.class);
    code.loadThis();
    code.push(SimdNetworkSorter.MAX_SIZE);
    code.newArray(kernel.laneType());
    code.putField(kernel.self(), BUFFER, bufferType);
    end(code);
  }

  private void getter(String name, int value) {
    GeneratorAdapter code = kernel.start(method(BitonicKernel.class, name));
    code.push(value);
    end(code);
  }

  private int buffer(KernelCode code) {
    code.asm.loadThis();
    code.asm.getField(kernel.self(), BUFFER, bufferType);
    return code.keep(bufferType);
  }

  private void load() {
    KernelCode code = kernel.startKernel(method(BitonicKernel.class, "load"));
    int buffer = buffer(code);
    int keys = code.arrayOf(0);
    int from = code.argument(1);
    int size = code.argument(2);
    int largest = code.broadcast(() -> code.asm.push(-1L >>> (Long.SIZE + 1 - kernel.laneBits())));
    int padding = code.argument(3);
    // From the last vector that has a key, so that the loop always runs.
    int at = code.local(0);
    code.assign(
        at,
        () -> {
          code.sum(-1, size).run();
          code.asm.push(-lanes);
          code.asm.math(GeneratorAdapter.AND, Type.INT_TYPE);
        });
    code.loop(at, code.sum(0, padding), lanes, () -> code.set(buffer, code.sum(0, at), largest));
    forEachVector(
        code,
        size,
        i -> code.set(buffer, code.sum(0, i), code.encode(code.get(keys, code.sum(0, from, i)))));
    end(code.asm);
  }

  private void store() {
    KernelCode code = kernel.startKernel(method(BitonicKernel.class, "store"));
    int buffer = buffer(code);
    int keys = code.arrayOf(0);
    int from = code.argument(1);
    forEachVector(
        code,
        code.argument(2),
        i -> code.set(keys, code.sum(0, from, i), code.decode(code.get(buffer, code.sum(0, i)))));
    end(code.asm);
  }

  private void get() {
    GeneratorAdapter code = kernel.start(method(BitonicKernel.class, "get"));
    code.loadThis();
    code.getField(kernel.self(), BUFFER, bufferType);
    code.loadArg(0);
    code.arrayLoad(kernel.laneType());
    code.cast(kernel.laneType(), Type.LONG_TYPE);
    end(code);
  }

  /** Covers {@code size} keys exactly: the last vector overlaps the one before it. */
  private void forEachVector(KernelCode code, int size, Consumer<Integer> body) {
    int i = code.local(0);
    code.loop(i, code.sum(-lanes, size), lanes, () -> body.accept(i));
    code.assign(i, code.sum(-lanes, size));
    body.accept(i);
  }

  /** Emits a straight-line method per size of block, and one that chooses among them. */
  private void perSize(String name, Consumer<RegisterBlock> network) {
    GeneratorAdapter choose = kernel.start(method(BitonicKernel.class, name));
    for (int rows = MAX_ROWS; rows > 0; rows /= 2) {
      Method sized = new Method(name + rows * lanes, "(I)V");
      KernelCode code = kernel.startKernel(sized);
      RegisterBlock block = new RegisterBlock(code, buffer(code), code.argument(0), rows, lanes);
      network.accept(block);
      block.store();
      end(code.asm);

      Label other = choose.newLabel();
      choose.loadArg(1);
      choose.push(rows * lanes);
      choose.ifICmp(GeneratorAdapter.NE, other);
      choose.loadThis();
      choose.loadArg(0);
      choose.invokeVirtual(kernel.self(), sized);
      choose.returnValue();
      choose.mark(other);
    }
    choose.throwException(Type.getType(IllegalArgumentException.class), "no block has this size");
    choose.endMethod();
  }

  private void exchange() {
    KernelCode code = kernel.startKernel(method(BitonicKernel.class, "exchange"));
    int buffer = buffer(code);
    int low = code.argument(0);
    int high = code.argument(1);
    int i = code.local(0);
    code.loop(
        i,
        code.sum(0, code.argument(2)),
        lanes,
        () -> {
          int a = code.get(buffer, code.sum(0, low, i));
          int b = code.get(buffer, code.sum(0, high, i));
          code.set(buffer, code.sum(0, low, i), code.min(a, b));
          code.set(buffer, code.sum(0, high, i), code.max(a, b));
        });
    end(code.asm);
  }

  private void mirror() {
    KernelCode code = kernel.startKernel(method(BitonicKernel.class, "mirror"));
    int buffer = buffer(code);
    int middle = code.argument(0);
    int i = code.local(0);
    code.loop(
        i,
        code.sum(0, code.argument(1)),
        lanes,
        () -> {
          Runnable low = code.sum(-lanes, middle, ~i);
          Runnable high = code.sum(0, middle, i);
          int a = code.get(buffer, low);
          int b = code.rearrange(code.get(buffer, high), lane -> lanes - 1 - lane);
          code.set(buffer, low, code.min(a, b));
          code.set(buffer, high, code.rearrange(code.max(a, b), lane -> lanes - 1 - lane));
        });
    end(code.asm);
  }
}
