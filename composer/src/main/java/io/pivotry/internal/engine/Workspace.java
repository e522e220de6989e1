package io.pivotry.internal.engine;

import io.pivotry.api.internal.keys.BoundKeys;
import io.pivotry.api.internal.keys.Scratch;
import io.pivotry.api.spi.Shortcut;
import io.pivotry.api.spi.SmallSorter;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import java.util.ArrayList;
import java.util.List;

/** All that one thread needs to sort: key access, scratch memory and instances of the parts. */
final class Workspace {
  private final BoundKeys keys;
  private final Scratch scratch;
  private final Bounds bounds;

  /** The shortcuts that are asked about the whole range, and what follows them. */
  private final List<ShortcutRunner> shortcuts = new ArrayList<>();

  private final Driver afterShortcuts;
  private final Driver driver;

  /** Constructs the keys, and the parts of a resolved plan. */
  Workspace(Plan plan, PartSpec keysSpec) {
    keys = (BoundKeys) keysSpec.create();
    scratch = new Scratch(keys);
    bounds = new Bounds(keys);
    afterShortcuts = driverFor(plan, List.of(), shortcuts);
    driver = behindShortcuts(afterShortcuts);
  }

  /**
   * Returns the driver of a plan's stage, choice or small sorter.
   *
   * @param inherited the shortcuts of the stages above that are asked about every range
   * @param once receives the plan's other shortcuts, which must stand in front of the driver
   */
  private Driver driverFor(Plan plan, List<PartSpec> inherited, List<ShortcutRunner> once) {
    List<PartSpec> everyRange = new ArrayList<>(inherited);
    for (PartSpec spec : plan.before()) {
      ShortcutRunner runner = runner(spec);
      if (plan instanceof Plan.Stage && runner.shortcut().everyRange()) {
        everyRange.add(spec);
      } else {
        once.add(runner);
      }
    }
    if (plan instanceof Plan.Stage stage) {
      Driver below = wholeDriverFor(stage.below(), everyRange);
      ShortcutRunner[] own = runners(everyRange).toArray(new ShortcutRunner[0]);
      return new StageDriver(stage, own, keys, scratch, bounds, below);
    } else if (plan instanceof Plan.Cases choice) {
      Driver[] drivers = new Driver[choice.cases().size()];
      for (int i = 0; i < drivers.length; i++) {
        drivers[i] = wholeDriverFor(choice.cases().get(i).plan(), inherited);
      }
      return new CaseDriver(choice.cases(), drivers, keys);
    }
    PartSpec sorter = ((Plan.Small) plan).sorter();
    SmallSorter last = (SmallSorter) sorter.create();

    Driver small = new SmallDriver(keys, last, bounds);
    return last.usesBounds() ? chain(runners(inherited), small) : small;
  }

  /** Returns the same with the plan's own shortcuts in front of it. */
  private Driver wholeDriverFor(Plan plan, List<PartSpec> inherited) {
    List<ShortcutRunner> once = new ArrayList<>();
    Driver last = driverFor(plan, inherited, once);
    return chain(once, last);
  }

  private List<ShortcutRunner> runners(List<PartSpec> specs) {
    List<ShortcutRunner> runners = new ArrayList<>();
    for (PartSpec spec : specs) {
      runners.add(runner(spec));
    }
    return runners;
  }

  private ShortcutRunner runner(PartSpec spec) {
    return new ShortcutRunner((Shortcut) spec.create(), keys, scratch, bounds);
  }

  private Driver chain(List<ShortcutRunner> runners, Driver last) {
    Driver first = last;
    for (int i = runners.size() - 1; i >= 0; i--) {
      first = new ShortcutDriver(runners.get(i), bounds, first);
    }
    return first;
  }

  BoundKeys keys() {
    return keys;
  }

  Scratch scratch() {
    return scratch;
  }

  /** Returns the driver of the whole plan. */
  Driver driver() {
    return driver;
  }

  /** Returns a driver that has the plan's shortcuts in front of another one. */
  Driver behindShortcuts(Driver last) {
    return chain(shortcuts, last);
  }

  /** Returns the driver of the first stage. */
  StageDriver stage() {
    if (afterShortcuts instanceof StageDriver stage) {
      return stage;
    }
    throw new IllegalArgumentException("a small sorter has no partitioning step");
  }

  boolean finishesRuns() {
    return !shortcuts.isEmpty() && shortcuts.get(0).shortcut().finishesRuns();
  }

  /** Tells the first shortcut where the first ascending run of the next sort ends. */
  void noteAscendingEnd(int end) {
    shortcuts.get(0).noteAscendingEnd(end);
  }

  /** Lets go of the caller's data, and of scratch that is too large to keep. */
  void release() {
    keys.unbind();
    bounds.release();
    scratch.trim();
  }
}
