package io.pivotry.bench.internal.inspect;

import io.pivotry.api.Part;
import io.pivotry.api.internal.Parts;
import io.pivotry.internal.config.Catalog;
import io.pivotry.internal.config.Kind;
import io.pivotry.internal.config.Plugins;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part's class, as one of the kinds that it is registered as. */
record KnownPart(Kind kind, Class<?> type) {
  /** Returns a catalog's parts, by kind and then by name. */
  static List<KnownPart> in(Catalog catalog) {
    return Stream.of(Kind.values())
        .flatMap(
            kind -> catalog.parts().of(kind).values().stream().map(t -> new KnownPart(kind, t)))
        .toList();
  }

  Part declaration() {
    return Parts.declaration(type);
  }

  /** Returns the plug-in that the part came from, or null if it is built in. */
  @Nullable String jar() {
    return Plugins.isPlugin(type) ? Plugins.source(type) : null;
  }
}
