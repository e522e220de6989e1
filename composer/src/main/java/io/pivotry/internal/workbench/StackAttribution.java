package io.pivotry.internal.workbench;

import io.pivotry.internal.engine.DriverFrames;
import io.pivotry.internal.export.PrebuiltClasses;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells from a sampled stack which part of a composition was at work. Each answer is a small
 * number, a <i>slot</i>, so that the samples of a run are a list of counts.
 */
public final class StackAttribution {
  /** A frame of the driver, or of one of its prebuilt copies. The group is the class and method. */
  private static final Pattern DRIVER =
      Pattern.compile(
          "(?:%s\\.|%s\\.\\w+?_)(.*)"
              .formatted(DriverFrames.class.getPackageName(), PrebuiltClasses.PACKAGE));

  private static final Map<String, DriverFrames.Work> WORK = DriverFrames.byName();

  /** The first slots. After them, each stage has one for its sampling and one for the rest. */
  private static final List<String> NAMES =
      List.of("outside the stages", "shortcuts", "small sorter");

  private static final int OUTSIDE = 0;
  private static final int SHORTCUTS = 1;
  private static final int SMALL_SORTER = 2;

  private StackAttribution() {}

  /**
   * Returns the slot of a stack whose frames are {@code package.Class.method}, the outermost first.
   */
  public static int slot(List<String> frames) {
    int stage = 0;
    int slot = OUTSIDE;
    boolean insideStep = false;
    for (String frame : frames) {
      Matcher driver = DRIVER.matcher(frame);
      DriverFrames.Work work = driver.matches() ? WORK.get(driver.group(1)) : null;
      if (work == null) {
        continue;
      }
      switch (work) {
        case STAGE -> {
          // Within a step, only a shortcut sorts a range, and it does so with the same stage.
          stage += insideStep ? 0 : 1;
          insideStep = false;
          slot = samplingSlot(stage) + 1;
        }
        case STEP -> {
          stage = Math.max(stage, 1); // The threads of a parallel sort enter the first stage here.
          insideStep = true;
          slot = samplingSlot(stage) + 1;
        }
        case SAMPLING -> {
          return samplingSlot(stage);
        }
        case SHORTCUT -> slot = SHORTCUTS;
        case SMALL_SORTER -> slot = SMALL_SORTER;
      }
    }
    return slot;
  }

  private static int samplingSlot(int stage) {
    return NAMES.size() + 2 * (stage - 1);
  }

  /** Returns what a slot stands for, such as {@code stage 1 sampling}. */
  public static String name(int slot) {
    int past = slot - NAMES.size();
    return past < 0
        ? NAMES.get(slot)
        : "stage " + (past / 2 + 1) + (past % 2 == 0 ? " sampling" : " partitioning");
  }
}
