package io.pivotry.bench.internal.speed;

import java.util.List;

/** The duels that one JVM goes through in order, and how many JVMs do. */
record Tour(String name, Platform platform, int forks, List<Duel> duels) {}
