/** The flags of GNU sort, and the order that they give under {@code LC_ALL=C}. */
@NullMarked
package io.pivotry.files.internal.gnu;

import org.jspecify.annotations.NullMarked;
