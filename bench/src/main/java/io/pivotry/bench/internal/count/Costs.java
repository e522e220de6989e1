package io.pivotry.bench.internal.count;

/** The paper's costs of one trial, each as a mean with its standard error. */
public record Costs(
    Estimate comparisons,
    Estimate scanned,
    Estimate writes,
    Estimate assignments,
    Estimate rotations) {}
