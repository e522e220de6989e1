package io.pivotry.internal.config;

import io.pivotry.ConfigException;
import io.pivotry.api.Part;
import io.pivotry.api.SettingException;
import io.pivotry.api.Settings;
import io.pivotry.api.Trait;
import io.pivotry.api.internal.InjectingFactory;
import io.pivotry.api.internal.PartFactory;
import io.pivotry.api.internal.Parts;
import io.pivotry.internal.plan.PartSpec;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;

/** A part as configuration names it: checked against its declaration, and ready to be tried. */
record ChosenPart(Kind kind, PartSpec spec, Node node) {
  static final String TYPE = "type";

  /** Reads a name, or a block of {@code type} and options. */
  static ChosenPart read(Kind kind, Node node, Names names) {
    SortedMap<String, Class<?>> known = names.parts(kind);
    Node name = node.isBlock() ? node.get(TYPE) : node;
    if (name == null) {
      throw node.mistake("expected the key 'type', one of " + String.join(", ", known.keySet()));
    }
    Class<?> type = names.part(kind, name.text());
    if (type == null) {
      throw name.unknown(kind.label(), name.text(), known.keySet());
    }
    Map<String, String> options = Parts.withDefaults(type, Map.of());
    if (node.isBlock()) {
      SortedMap<String, Node> given = node.entries();
      given.remove(TYPE);
      options.replaceAll(
          (option, fallback) -> {
            Node value = given.remove(option);
            return value == null ? fallback : value.text();
          });
      for (var stray : given.entrySet()) {
        Node at = new Node(stray.getValue().value(), node.path());
        throw options.isEmpty()
            ? at.mistake("'" + name.text() + "' has no options, found '" + stray.getKey() + "'")
            : at.unknown(name.text() + " option", stray.getKey(), options.keySet());
      }
    }
    try {
      PartFactory factory = names.registry().factory(type);
      boolean prefixed = names.needsPrefix(kind, name.text());
      return new ChosenPart(
          kind, new PartSpec(type, Collections.unmodifiableMap(options), factory, prefixed), node);
    } catch (InjectingFactory.Failure e) {
      throw node.mistake(Plugins.describe(type) + " cannot be built: " + e.getMessage(), e);
    }
  }

  /** Reads the part under a key of a block, or else a built-in one. */
  static ChosenPart read(Kind kind, Node block, Object fallback, Names names) {
    return read(
        kind,
        block.getOrDefault(kind.label(), fallback),
        block.get(kind.label()) != null ? names : names.builtIn());
  }

  Part declaration() {
    return Parts.declaration(spec.type());
  }

  boolean has(Trait trait) {
    return Parts.has(spec.type(), trait);
  }

  /**
   * Constructs the part and asks it a question, so that it refuses now what it would refuse later.
   *
   * @param pivots where to report a refusal of k
   */
  <P, A> A ask(Class<P> spi, Settings settings, Node pivots, Function<P, A> question) {
    try {
      return question.apply(spi.cast(spec.create(settings)));
    } catch (InjectingFactory.Failure e) {
      throw node.mistake(withJar() + " cannot be built: " + e.getMessage(), e);
    } catch (SettingException e) {
      if (e.option().equals("pivots")) {
        throw pivots.mistake(this + ": " + e.getMessage(), e);
      }
      throw node.getOrDefault(e.option(), spec.options().getOrDefault(e.option(), "")).refused(e);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      Throwable cause = e instanceof LinkageError && e.getCause() != null ? e.getCause() : e;
      throw node.mistake(withJar() + " failed to start: " + cause, e);
    }
  }

  /** Reports a part that breaks its contract. */
  ConfigException faulty(String fault) {
    return node.mistake(withJar() + " " + fault);
  }

  private String withJar() {
    return this + " (" + Plugins.describe(spec.type()) + ")";
  }

  @Override
  public String toString() {
    return kind.label() + " '" + spec.name() + "'";
  }
}
