package io.pivotry.bench.internal.ablate;

import io.pivotry.bench.internal.timing.Peer;
import io.pivotry.bench.internal.timing.Ratio;
import io.pivotry.bench.internal.timing.Workload;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All sorters on one workload: the rows that can be compared with each other. */
record Heat(Workload workload, Lineup lineup, List<Row> rows) {
  Row base() {
    return rows.get(0);
  }

  Row jdk() {
    return rows.stream()
        .filter(row -> row.entrant.contestant() == Peer.JDK)
        .findFirst()
        .orElseThrow();
  }

  Row of(Entrant entrant) {
    return rows.get(lineup.entrants().indexOf(entrant));
  }

  /** Returns how many times as fast one row is as another, or null unless both are done. */
  static @Nullable Ratio speedup(Row row, Row other) {
    return !row.equals(other) && row.done() && other.done()
        ? row.timing().speedupOver(other.timing())
        : null;
  }
}
