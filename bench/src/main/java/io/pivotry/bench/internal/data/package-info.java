/** The keys that are sorted: their types, and seeded or given inputs. */
@NullMarked
package io.pivotry.bench.internal.data;

import org.jspecify.annotations.NullMarked;
