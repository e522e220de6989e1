package io.pivotry;

import io.pivotry.api.Option;
import io.pivotry.api.Part;
import io.pivotry.api.PartsModule;
import io.pivotry.api.Settings;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Step;
import java.util.Arrays;

/** An application's own part, which no service file names. */
public final class OwnParts extends PartsModule {
  @Override
  protected void configure() {
    addClassifier(Scan.class);
  }

  @Part(
      name = "scan",
      description = "tries the pivots in turn",
      options = @Option(name = "note", defaultValue = "", description = "any text"))
  public static final class Scan implements Classifier {
    private final long[] pivots;

    public Scan(Settings settings) {
      pivots = new long[settings.pivots()];
    }

    @Override
    public void prepare(Step step) {
      Arrays.setAll(pivots, step::pivot);
    }

    @Override
    public int classify(Keys keys, long key) {
      int group = 0;
      while (group < pivots.length && !keys.less(key, pivots[group])) {
        group++;
      }
      return group;
    }
  }
}
