package io.pivotry.internal.specialize;

import static io.pivotry.internal.specialize.PartWriter.call;
import static io.pivotry.internal.specialize.PartWriter.end;
import static io.pivotry.internal.specialize.PartWriter.method;

import io.pivotry.api.ComparisonTree;
import io.pivotry.api.Settings;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Step;
import java.util.function.IntConsumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Generates a classifier that is one comparison tree as an if-cascade, its pivots in fields. */
final class TreeGenerator {
  /** The generated class's one option: the tree, which it passes on to the rearranger. */
  static final String OPTION = "tree";

  private static final Type TREE = Type.getType(ComparisonTree.class);

  private TreeGenerator() {}

  static byte[] generate(String name, ComparisonTree tree) {
    PartWriter part = new PartWriter(name, Classifier.class);
    keepTree(part);

    GeneratorAdapter prepare = part.start(method(Classifier.class, "prepare"));
    for (int pivot = 1; pivot <= tree.pivots(); pivot++) {
      part.field("p" + pivot, Type.LONG_TYPE);
      prepare.loadThis();
      prepare.loadArg(0);
      prepare.push(pivot - 1);
      call(prepare, Step.class, "pivot");
      prepare.putField(part.self(), "p" + pivot, Type.LONG_TYPE);
    }
    end(prepare);

    GeneratorAdapter classify = part.start(method(Classifier.class, "classify"));
    cascade(
        classify,
        tree,
        tree.root(),
        pivot -> {
          classify.loadArgs();
          classify.loadThis();
          classify.getField(part.self(), "p" + pivot, Type.LONG_TYPE);
        },
        group -> {
          classify.push(group);
          classify.returnValue();
        });
    classify.endMethod();
    return part.finish();
  }

  /**
   * Emits a subtree.
   *
   * @param operands emits the keys, the key and the given pivot
   * @param leaf emits what happens for the given group; must not fall through
   */
  static void cascade(
      GeneratorAdapter code,
      ComparisonTree tree,
      int node,
      IntConsumer operands,
      IntConsumer leaf) {
    if (node < 0) {
      leaf.accept(~node);
      return;
    }
    Label notLess = code.newLabel();
    operands.accept(node);
    call(code, Keys.class, "less");
    code.ifZCmp(GeneratorAdapter.EQ, notLess);
    cascade(code, tree, tree.left(node), operands, leaf);
    code.mark(notLess);
    cascade(code, tree, tree.right(node), operands, leaf);
  }

  private static void keepTree(PartWriter part) {
    part.field(OPTION, TREE);
    GeneratorAdapter constructor = part.constructor(Settings.class);
    constructor.loadThis();
    constructor.loadArg(0);
    constructor.push(OPTION);
    constructor.invokeVirtual(Type.getType(Settings.class), method(Settings.class, "tree"));
    constructor.putField(part.self(), OPTION, TREE);
    end(constructor);

    GeneratorAdapter getter = part.start(method(Classifier.class, "fixedTree"));
    getter.loadThis();
    getter.getField(part.self(), OPTION, TREE);
    end(getter);
  }
}
