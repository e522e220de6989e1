package io.pivotry.bench.internal.ablate;

import io.pivotry.bench.internal.timing.Contestant;
import io.pivotry.internal.config.Catalog;
import io.pivotry.internal.plan.Recipe;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A sorter in an experiment.
 *
 * @param recipe null for a peer
 */
record Entrant(Role role, Contestant contestant, @Nullable Recipe recipe) {
  /** Why a sorter takes part. */
  enum Role {
    BASE,
    VARIANT,
    OTHER,
    PEER;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  String label() {
    return contestant.label();
  }

  /** Returns what sorts, whatever it is called: a composition's block, or a peer's name. */
  String definition() {
    return recipe == null ? label() : Catalog.toSpec(recipe);
  }
}
