/**
 * Where applications start: {@link io.pivotry.Pivotry} sorts without any set-up, and a {@link
 * io.pivotry.Composer} makes sorters from configuration and plug-ins.
 *
 * <p>Packages with {@code internal} in their name are not part of the interface and may change in
 * any release.
 */
@NullMarked
package io.pivotry;

import org.jspecify.annotations.NullMarked;
