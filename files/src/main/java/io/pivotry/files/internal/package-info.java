/**
 * Reads users' files (lines, tables and raw binary keys) whole into memory, and sorts them.
 * Whatever is wrong or ambiguous in one is an {@link InputException} with the line and the cause.
 *
 * <p>The public classes here are all that the workbench sees of this module.
 */
@NullMarked
package io.pivotry.files.internal;

import org.jspecify.annotations.NullMarked;
