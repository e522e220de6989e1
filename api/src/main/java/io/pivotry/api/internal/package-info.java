/** Shared by all compositions and never copied by the specializer. Not for users. */
@NullMarked
package io.pivotry.api.internal;

import org.jspecify.annotations.NullMarked;
