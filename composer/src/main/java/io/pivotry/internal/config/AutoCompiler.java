package io.pivotry.internal.config;

import io.pivotry.internal.auto.AutoRecipe;
import io.pivotry.internal.auto.PlanCodec;
import io.pivotry.internal.export.PrebuiltClasses;
import io.pivotry.internal.plan.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * The step of the build that turns {@code auto.conf} into the resource of {@link AutoRecipe}, and
 * into the specialized classes that {@code Pivotry.sort} runs.
 */
public final class AutoCompiler {
  private AutoCompiler() {}

  /** Writes both into the directory of classes that the argument names. */
  public static void main(String[] args) throws IOException {
    Recipe auto = read();
    Path directory = Path.of(args[0], AutoRecipe.class.getPackageName().split("\\.", -1));
    Files.write(
        directory.resolve(AutoRecipe.RESOURCE),
        PlanCodec.encode(auto.plan(), part -> part.type().getName()));
    PrebuiltClasses.writeIntoLibrary(auto, Path.of(args[0]));
  }

  /** Reads and validates {@code auto.conf}. */
  static Recipe read() {
    PartRegistry parts = PartRegistry.EMPTY.with(Plugins.onClassPath());
    Node auto = new Node(Presets.CONFIG.getValue("sorters." + Catalog.AUTO), "");
    return new RecipeReader(new Names(parts, Map.of(), true), Presets.CONFIG, new Budget())
        .whole(auto);
  }
}
