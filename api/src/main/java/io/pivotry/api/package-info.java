/** What callers sort with, and the values and declarations that parts are built from. */
@NullMarked
package io.pivotry.api;

import org.jspecify.annotations.NullMarked;
