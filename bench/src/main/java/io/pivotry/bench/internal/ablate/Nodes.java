package io.pivotry.bench.internal.ablate;

import com.typesafe.config.ConfigList;
import io.pivotry.internal.config.Node;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Reads the lists and ordered blocks of an experiment file. */
final class Nodes {
  private Nodes() {}

  /** Returns the items of a list, which must have some. A single value is a list of one. */
  static List<Node> items(Node node) {
    if (!(node.value() instanceof ConfigList list)) {
      return List.of(node);
    }
    if (list.isEmpty()) {
      throw node.expected("at least one value");
    }
    return list.stream().map(item -> new Node(item, node.path())).toList();
  }

  /** Returns the entries of a block in the order of their lines, which HOCON does not keep. */
  static List<Map.Entry<String, Node>> inFileOrder(Node block) {
    return block.entries().entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> entry.getValue().value().origin().lineNumber()))
        .toList();
  }
}
