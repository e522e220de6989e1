package io.pivotry.bench.internal.measure;

import io.pivotry.internal.workbench.SorterSpec;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;

/**
 * One of the things that take turns on a workload.
 *
 * @param operation that of the workload, unless the row is there to compare operations
 * @param jvmFlags more options for its JVM. Only rows with the same ones can share a fork.
 */
public record Row(
    String label, Role role, TimedSorter sorter, Operation operation, List<String> jvmFlags)
    implements Serializable {
  /** Why a row takes part. */
  public enum Role {
    BASE,
    VARIANT,
    OTHER,
    PEER,
    /** A second copy of the base. Whatever difference it shows is none of the sorter's. */
    CONTROL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns the row of a composition. */
  public static Row of(String label, Role role, SorterSpec sorter, Operation operation) {
    return new Row(label, role, TimedSorter.of(sorter, List.of()), operation, List.of());
  }

  /** Returns a second copy of this row. */
  public Row control() {
    return new Row("control", Role.CONTROL, sorter, operation, jvmFlags);
  }

  /** Returns whether this row shares its forks with another. */
  public boolean pairedWith(Row other) {
    return jvmFlags.equals(other.jvmFlags);
  }

  /** Returns whether the row is one that every experiment has beside those that it asks for. */
  boolean isStandard() {
    return role == Role.CONTROL || sorter == Peer.JDK;
  }

  /** Returns what the row does, whatever it is called. */
  public String definition() {
    return List.of(sorter, operation, jvmFlags, role).toString();
  }

  /** Rows are the keys of every fork's times, and their labels are enough to tell them apart. */
  @Override
  public int hashCode() {
    return label.hashCode();
  }
}
