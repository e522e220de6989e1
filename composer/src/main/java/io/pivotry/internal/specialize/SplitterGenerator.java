package io.pivotry.internal.specialize;

import static io.pivotry.internal.specialize.PartWriter.end;
import static io.pivotry.internal.specialize.PartWriter.method;

import io.pivotry.api.spi.Keys;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.rearrangers.internal.Splitter;

/** Generates the vector {@link Splitter} for one key type, with {@code compress} for its table. */
final class SplitterGenerator {
  private SplitterGenerator() {}

  static byte[] generate(KeyType type) {
    KernelWriter kernel = new KernelWriter(Splitter.VECTOR, Splitter.class, type);
    end(kernel.part().constructor(Keys.class));

    KernelWriter.Code code = kernel.start(method(Splitter.class, "split"));
    int keys = code.arrayOf(0);
    int i = code.argument(1);
    int to = code.argument(2);
    int pivot = code.broadcast(() -> code.asm.loadArg(3));
    int left = code.argument(4);
    int aside = code.arrayOf(5);
    int held = code.argument(6);
    code.loop(
        i,
        code.sum(0, to),
        kernel.lanes(),
        () -> {
          int bits = code.get(keys, code.sum(0, i));
          int smaller = code.less(code.encode(bits), pivot);
          code.set(keys, code.sum(0, left), code.compress(bits, smaller));
          code.set(aside, code.sum(0, held), code.compress(bits, code.not(smaller)));
          int count = code.count(smaller);
          code.assign(left, code.sum(0, left, count));
          code.assign(held, code.sum(kernel.lanes(), held, ~count));
        });
    code.asm.loadLocal(left);
    end(code.asm);
    return kernel.finish();
  }
}
