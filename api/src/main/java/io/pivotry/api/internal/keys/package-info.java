/** Key access for each kind of storage: the only code that knows a primitive type. */
@NullMarked
package io.pivotry.api.internal.keys;

import org.jspecify.annotations.NullMarked;
