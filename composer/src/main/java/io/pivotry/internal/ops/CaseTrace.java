package io.pivotry.internal.ops;

import io.pivotry.internal.config.RecipeWriter;
import io.pivotry.internal.dispatch.Choice;
import io.pivotry.internal.dispatch.Route;
import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Condition;
import io.pivotry.internal.plan.EngineSource;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.Mode;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import io.pivotry.internal.plan.Situation;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says which case of a sorter takes an input, and why. It sorts nothing, and counts no key. */
public final class CaseTrace {
  private final ComposedSorter sorter;
  private final List<String> lines = new ArrayList<>();
  private @Nullable Route route;

  private CaseTrace(ComposedSorter sorter) {
    this.sorter = sorter;
  }

  /**
   * Returns the explanation, a sentence a line.
   *
   * @param input an array of numbers or of objects, or a list
   * @param steady whether to explain for a program that has run for long, and not for the next call
   */
  public static List<String> of(
      ComposedSorter sorter, Object input, @Nullable Comparator<?> comparator, boolean steady) {
    return new CaseTrace(sorter).explain(input, comparator, steady);
  }

  /** Returns the plan that takes an input in a program that has run for long; null if none does. */
  public static @Nullable Plan taken(
      ComposedSorter sorter, Object input, @Nullable Comparator<?> comparator) {
    CaseTrace trace = new CaseTrace(sorter);
    trace.explain(input, comparator, true);
    return trace.route == null ? null : trace.route.plan();
  }

  private List<String> explain(Object input, @Nullable Comparator<?> comparator, boolean steady) {
    if (input instanceof List<?> list && !PlainList.isPlain(list)) {
      return List.of("A " + list.getClass().getName() + " is sorted by its own sort method.");
    }
    Object array = input instanceof List<?> list ? list.toArray() : input;
    Class<?> element = array.getClass().componentType();
    if (element == null || element == boolean.class) {
      throw new IllegalArgumentException(
          "expected an array of numbers or objects, or a list; found a "
              + input.getClass().getTypeName());
    }
    KeyType type =
        element.isPrimitive()
            ? KeyType.valueOf(element.getName().toUpperCase(Locale.ROOT))
            : KeyType.OBJECT;
    int size = Array.getLength(array);
    if (size < 2) {
      return List.of("Fewer than two keys are in order already.");
    }
    Object data =
        array instanceof Object[] objects
            ? new ArrayRange(objects, 0, size, comparator, sorter.recipe().takes(KeyType.LONG))
            : array;
    follow(
        steady ? Situation.steady(type) : sorter.dispatcher(type, false).situation(true),
        data,
        size);
    return lines;
  }

  /** Makes the choice as a sort would, but with the recipe's own parts, which know their names. */
  private void follow(Situation situation, Object data, int size) {
    Plan plan =
        sorter.recipe().plan().assuming(Condition.PREBUILT, Boolean.toString(sorter.isPrebuilt()));
    EngineSource source = new SpecializedEngines(new Recipe(plan, Mode.OFF));
    lines.add(size + " " + situation.type().conditionValue() + " keys. " + facts(situation));
    Choice choice = new Choice(source, situation, source.plan(situation.type()).resolve(situation));
    route = choice.choose(data, null, 0, size, this::note);
    if (route == null) {
      lines.add("No case takes them.");
    } else if (route.direct() != null) {
      lines.add("They go as they are to " + route.plan().parts().get(0).name() + ".");
    } else if (data instanceof Elements elements && Math.abs(elements.knownRun()) == size) {
      lines.add("They are a single run, which needs no engine.");
    } else if (data instanceof Elements elements && route.byKeys() && elements.hasKeys()) {
      lines.add(
          "They are sorted by their keys, which go to the cases for long: "
              + elements.opened()
              + ".");
    } else {
      lines.add("They are sorted by: " + RecipeWriter.body(route.plan()) + ".");
    }
  }

  /** Returns a sentence with the values of the conditions that a situation settles. */
  public static String facts(Situation situation) {
    return Stream.of(Condition.KEYS, Condition.OPERATION, Condition.SIMD, Condition.COMPRESS_BITS)
        .map(condition -> condition.key() + " = " + condition.valueIn(situation))
        .collect(Collectors.joining(", ", "Here, ", "."));
  }

  private void note(Case asked, Choice.Outcome outcome, @Nullable PartSpec probe) {
    String why =
        switch (outcome) {
          case OTHER_SIZE -> " is for another size.";
          case OTHER_COMPARATOR -> " is for another comparator.";
          case OTHER_DATA -> " is not taken, as no probe says yes.";
          case TAKEN ->
              probe == null ? " is taken." : " is taken, as " + probe.name() + " says yes.";
        };
    lines.add(RecipeWriter.label(asked) + why);
  }
}
