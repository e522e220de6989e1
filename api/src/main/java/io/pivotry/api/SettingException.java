package io.pivotry.api;

import java.util.List;

/** Thrown by a part's constructor to refuse an option. The composer adds the file and line. */
public final class SettingException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String option;
  private final String[] choices;

  /**
   * Refuses an option.
   *
   * @param option the option at fault, or {@code "pivots"}
   * @param message what was expected and what was found
   * @param choices the valid names, if the option takes one
   */
  public SettingException(String option, String message, String... choices) {
    super(message);
    this.option = option;
    this.choices = choices.clone();
  }

  /** Returns the name of the option at fault. */
  public String option() {
    return option;
  }

  /** Returns the names that the option takes, if any. */
  public List<String> choices() {
    return List.of(choices);
  }
}
