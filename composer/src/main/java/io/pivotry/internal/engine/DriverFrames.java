package io.pivotry.internal.engine;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names the methods of the driver by which a profiler can tell what a thread is at. */
public final class DriverFrames {

  /** What a thread does while a method is on its stack. */
  public enum Work {
    /** It sorts a range with one stage. */
    STAGE,
    /** It splits one range, or a stripe of one. */
    STEP,
    SAMPLING,
    SHORTCUT,
    SMALL_SORTER
  }

  /** Marks such a method. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.METHOD)
  @interface Does {
    Work value();
  }

  private DriverFrames() {}

  /** Returns the work of each marked method, by {@code Class.method} without a package. */
  public static Map<String, Work> byName() {
    return Stream.of(
            StageDriver.class,
            Partitioner.class,
            Sampling.class,
            ShortcutRunner.class,
            SmallDriver.class)
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(method -> method.isAnnotationPresent(Does.class))
        .collect(
            Collectors.toMap(
                method -> method.getDeclaringClass().getSimpleName() + "." + method.getName(),
                method -> method.getAnnotation(Does.class).value()));
  }
}
