/** Finds the comparison tree that classifies groups of given weights most cheaply. */
@NullMarked
package io.pivotry.classifiers.internal.trees;

import org.jspecify.annotations.NullMarked;
