package io.pivotry.internal.engine;

import io.pivotry.api.internal.keys.BoundKeys;
import io.pivotry.api.internal.keys.ByteKeys;
import io.pivotry.api.internal.keys.CharKeys;
import io.pivotry.api.internal.keys.ComparedKeys;
import io.pivotry.api.internal.keys.CountingKeys;
import io.pivotry.api.internal.keys.DoubleBufferKeys;
import io.pivotry.api.internal.keys.DoubleKeys;
import io.pivotry.api.internal.keys.FloatBufferKeys;
import io.pivotry.api.internal.keys.FloatKeys;
import io.pivotry.api.internal.keys.IntBufferKeys;
import io.pivotry.api.internal.keys.IntKeys;
import io.pivotry.api.internal.keys.LongBufferKeys;
import io.pivotry.api.internal.keys.LongKeys;
import io.pivotry.api.internal.keys.ObjectKeys;
import io.pivotry.api.internal.keys.Scratch;
import io.pivotry.api.internal.keys.ShortKeys;
import io.pivotry.api.spi.SmallSorter;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import org.jspecify.annotations.Nullable;

/** All that one thread needs to sort: key access, scratch memory and instances of the parts. */
final class Workspace {
  private final BoundKeys keys;
  private final Scratch scratch;
  private final Driver driver;
  private final @Nullable Runs runs;

  Workspace(Recipe recipe, KeyType type) {
    keys = keysFor(type);
    scratch = new Scratch(keys);
    driver = driverFor(recipe.plan(), recipe.patterns());
    runs = recipe.patterns() ? new Runs(keys, scratch) : null;
  }

  private Driver driverFor(Plan plan, boolean patterns) {
    if (plan instanceof Plan.Stage stage) {
      Driver below = driverFor(stage.below(), patterns);
      Partitioner partitioner =
          new Partitioner(stage, keys, scratch, new SampleSorter(keys, below), patterns);
      return new StageDriver(keys, partitioner, stage.belowSize(), below);
    }
    PartSpec sorter = ((Plan.Small) plan).sorter();
    return new SmallDriver(keys, (SmallSorter) StageParts.create(sorter, 1, null));
  }

  private static BoundKeys keysFor(KeyType type) {
    return switch (type) {
      case INT -> new IntKeys(new int[0]);
      case LONG -> new LongKeys(new long[0]);
      case FLOAT -> new FloatKeys(new float[0]);
      case DOUBLE -> new DoubleKeys(new double[0]);
      case SHORT -> new ShortKeys(new short[0]);
      case CHAR -> new CharKeys(new char[0]);
      case BYTE -> new ByteKeys(new byte[0]);
      case INT_BUFFER -> new IntBufferKeys(IntBuffer.allocate(0));
      case LONG_BUFFER -> new LongBufferKeys(LongBuffer.allocate(0));
      case FLOAT_BUFFER -> new FloatBufferKeys(FloatBuffer.allocate(0));
      case DOUBLE_BUFFER -> new DoubleBufferKeys(DoubleBuffer.allocate(0));
      case OBJECT -> new ObjectKeys();
      case COMPARED -> new ComparedKeys();
      case COUNTED -> new CountingKeys();
    };
  }

  BoundKeys keys() {
    return keys;
  }

  Scratch scratch() {
    return scratch;
  }

  Driver driver() {
    return driver;
  }

  /** Returns the partitioner of the first stage. */
  Partitioner partitioner() {
    if (driver instanceof StageDriver stage) {
      return stage.partitioner();
    }
    throw new IllegalArgumentException("a small sorter has no partitioning step");
  }

  /** Sorts a range, leaving to {@code driver} what no pattern takes care of. */
  void sortWith(Driver driver, int from, int ascendingEnd, int to) {
    if (runs == null) {
      driver.sort(from, to, from, to);
    } else {
      runs.sort(from, ascendingEnd, to, driver);
    }
  }
}
