package io.pivotry.files.internal.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about how keys are written. Whatever is null or empty is found out.
 *
 * @param missing the values of {@code --na}
 * @param dateFormats the values of {@code --date-format}
 */
public record Hints(@Nullable DecimalMark decimal, List<String> missing, List<String> dateFormats) {
  /** Leaves everything to be found out. */
  public static final Hints NONE = new Hints(null, List.of(), List.of());
}
