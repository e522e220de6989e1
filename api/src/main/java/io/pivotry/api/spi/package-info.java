/**
 * The interfaces that parts implement.
 *
 * <p>A part is a public class with a {@link io.pivotry.api.Part} annotation and a public
 * constructor that takes {@link io.pivotry.api.Settings} or nothing. An instance is used by one
 * thread at a time and may keep state in fields. The specializer loads private copies of a part's
 * classes, so static fields are not shared between compositions.
 */
@NullMarked
package io.pivotry.api.spi;

import org.jspecify.annotations.NullMarked;
