package io.pivotry.internal.specialize;

import static io.pivotry.internal.specialize.PartWriter.call;
import static io.pivotry.internal.specialize.PartWriter.end;
import static io.pivotry.internal.specialize.PartWriter.method;
import static org.objectweb.asm.Type.INT_TYPE;
import static org.objectweb.asm.Type.LONG_TYPE;
import static org.objectweb.asm.commons.GeneratorAdapter.ADD;
import static org.objectweb.asm.commons.GeneratorAdapter.EQ;
import static org.objectweb.asm.commons.GeneratorAdapter.GE;
import static org.objectweb.asm.commons.GeneratorAdapter.GT;
import static org.objectweb.asm.commons.GeneratorAdapter.LE;
import static org.objectweb.asm.commons.GeneratorAdapter.LT;
import static org.objectweb.asm.commons.GeneratorAdapter.SUB;

import io.pivotry.api.ComparisonTree;
import io.pivotry.api.Settings;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Rearranger;
import io.pivotry.api.spi.Step;
import io.pivotry.rearrangers.internal.ExchangeRearranger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.commons.GeneratorAdapter;

/**
 * Generates {@link ExchangeRearranger} for one k, with the same names and the same writes.
 *
 * <p>Given a tree, it is built into the two scans: at a leaf the group is a constant, and the
 * rotation needs no test. Otherwise the classifier is called, and a rotation tests at each border
 * whether it has arrived.
 */
final class ExchangeGenerator {
  private static final int UNKNOWN = -1;

  /** The two halves of the algorithm are mirror images: a pointer, its key and that key's group. */
  private record Side(int pointer, int key, int group, int direction, int innermostGroup) {}

  private final GeneratorAdapter code;
  private final int k;
  private final int m;
  private final @Nullable ComparisonTree tree;
  private final int keys;
  private final int hole;
  private final int[] b;
  private final int[] pivots;
  private final Side left;
  private final Side right;
  private final Label scanLeft = new Label();
  private final Label scanRight = new Label();
  private final Label finishExchange = new Label();
  private final Label done = new Label();

  private ExchangeGenerator(GeneratorAdapter code, int k, @Nullable ComparisonTree tree) {
    this.code = code;
    this.k = k;
    this.m = k / 2 + 1;
    this.tree = tree;
    keys = code.newLocal(PartWriter.KEYS);
    hole = code.newLocal(INT_TYPE);
    left = side(1, m - 1);
    right = side(-1, m);
    b = new int[k];
    Arrays.setAll(b, h -> code.newLocal(INT_TYPE));
    pivots = new int[tree == null ? 0 : k];
    Arrays.setAll(pivots, h -> code.newLocal(LONG_TYPE));
  }

  private Side side(int direction, int innermostGroup) {
    int pointer = code.newLocal(INT_TYPE);
    return new Side(
        pointer, code.newLocal(LONG_TYPE), code.newLocal(INT_TYPE), direction, innermostGroup);
  }

  static byte[] generate(String name, int k, @Nullable ComparisonTree tree) {
    PartWriter part = new PartWriter(name, Rearranger.class);
    end(part.constructor(Settings.class));
    new ExchangeGenerator(part.start(method(Rearranger.class, "rearrange")), k, tree).emit();
    return part.finish();
  }

  private void emit() {
    initialize();
    Label met = new Label();

    code.mark(scanLeft);
    jumpIfPointers(GT, done);
    scan(left, "classify");

    code.mark(scanRight);
    jumpIfPointers(EQ, met);
    scan(right, "classifyFromRight");

    // The key from the right is in place; the one that stopped the left scan follows.
    code.mark(finishExchange);
    rotate(right, left, UNKNOWN);
    countRotation();
    code.goTo(scanLeft);

    code.mark(met);
    keep(right, left, UNKNOWN);

    code.mark(done);
    storeEnds();
    end(code);
  }

  private void initialize() {
    step("keys");
    code.storeLocal(keys);
    step("from");
    code.storeLocal(left.pointer());
    step("to");
    code.storeLocal(right.pointer());
    code.iinc(right.pointer(), -1);
    for (int h = 1; h < k; h++) {
      code.loadLocal((h < m ? left : right).pointer());
      code.storeLocal(b[h]);
    }
    for (int h = 0; h < pivots.length; h++) {
      code.loadArg(0);
      code.push(h);
      call(code, Step.class, "pivot");
      code.storeLocal(pivots[h]);
    }
  }

  /** Classifies the key at a pointer, and jumps to what comes next. */
  private void scan(Side side, String classify) {
    code.loadLocal(keys);
    code.loadLocal(side.pointer());
    call(code, Keys.class, "get");
    code.storeLocal(side.key());
    if (tree != null) {
      TreeGenerator.cascade(
          code,
          tree,
          tree.root(),
          pivot -> {
            code.loadLocal(keys);
            code.loadLocal(side.key());
            code.loadLocal(pivots[pivot - 1]);
          },
          group -> dispatch(side, group, (group < m) == side.equals(left)));
      return;
    }
    code.loadArg(1);
    code.loadLocal(keys);
    code.loadLocal(side.key());
    call(code, Classifier.class, classify);
    code.storeLocal(side.group());
    Label misplaced = new Label();
    jumpIfGroup(side, side.equals(left) ? GE : LT, m, misplaced);
    dispatch(side, UNKNOWN, true);
    code.mark(misplaced);
    dispatch(side, UNKNOWN, false);
  }

  private void dispatch(Side side, int group, boolean onItsSide) {
    if (onItsSide) {
      keep(side, side, group);
      code.goTo(side.equals(left) ? scanLeft : scanRight);
    } else if (side.equals(left)) {
      if (group != UNKNOWN) {
        code.push(group);
        code.storeLocal(left.group());
      }
      code.goTo(scanRight);
    } else {
      rotate(left, right, group);
      code.goTo(finishExchange);
    }
  }

  /** Like {@link #rotate} for a key that is at the pointer, where the innermost group stays put. */
  private void keep(Side side, Side holder, int group) {
    Label stays = new Label();
    Label end = new Label();
    if (group == UNKNOWN) {
      jumpIfGroup(holder, EQ, side.innermostGroup(), stays);
    }
    if (group != side.innermostGroup()) {
      rotate(side, holder, group);
      countRotation();
      code.goTo(end);
    }
    code.mark(stays);
    code.iinc(side.pointer(), side.direction());
    code.mark(end);
  }

  /** Appends the holder's key to its group on a side, and advances that side's pointer. */
  private void rotate(Side side, Side holder, int group) {
    boolean isLeft = side.equals(left);
    Label arrived = new Label();
    code.loadLocal(side.pointer());
    code.storeLocal(hole);
    for (int h = side.innermostGroup(); h > 0 && h < k && h != group; h -= side.direction()) {
      if (group == UNKNOWN) {
        jumpIfGroup(holder, isLeft ? GE : LE, h, arrived);
      }
      code.loadLocal(keys);
      code.loadLocal(hole);
      code.loadLocal(keys);
      code.loadLocal(b[h]);
      call(code, Keys.class, "get");
      call(code, Keys.class, "set");
      code.loadLocal(b[h]);
      code.storeLocal(hole);
      code.iinc(b[h], side.direction());
    }
    code.mark(arrived);
    code.loadLocal(keys);
    code.loadLocal(hole);
    code.loadLocal(holder.key());
    call(code, Keys.class, "set");
    code.iinc(side.pointer(), side.direction());
  }

  private void storeEnds() {
    for (int group = 0; group <= k; group++) {
      code.loadArg(2);
      code.push(group);
      pushEnd(group);
      code.arrayStore(INT_TYPE);
    }
    // Together i and j cover the range. Left borders came from its start, right ones from its end.
    countScanned(() -> step("from"), () -> step("to"));
    for (int h = 1; h < k; h++) {
      int border = h;
      if (h < m) {
        countScanned(() -> step("from"), () -> pushEnd(border - 1));
      } else {
        countScanned(() -> pushEnd(border), () -> step("to"));
      }
    }
  }

  private void countScanned(Runnable from, Runnable to) {
    code.loadLocal(keys);
    to.run();
    from.run();
    code.math(SUB, INT_TYPE);
    code.cast(INT_TYPE, LONG_TYPE);
    call(code, Keys.class, "countScanned");
  }

  private void pushEnd(int group) {
    if (group == k) {
      step("to");
    } else if (group < m) {
      code.loadLocal(group == m - 1 ? left.pointer() : b[group + 1]);
    } else {
      code.loadLocal(b[group]);
      code.push(1);
      code.math(ADD, INT_TYPE);
    }
  }

  private void jumpIfPointers(int comparison, Label target) {
    code.loadLocal(left.pointer());
    code.loadLocal(right.pointer());
    code.ifICmp(comparison, target);
  }

  private void jumpIfGroup(Side holder, int comparison, int group, Label target) {
    code.loadLocal(holder.group());
    code.push(group);
    code.ifICmp(comparison, target);
  }

  private void countRotation() {
    code.loadLocal(keys);
    call(code, Keys.class, "countRotation");
  }

  private void step(String accessor) {
    code.loadArg(0);
    call(code, Step.class, accessor);
  }
}
