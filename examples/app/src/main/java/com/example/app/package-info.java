/** An application that depends on Pivotry. */
@NullMarked
package com.example.app;

import org.jspecify.annotations.NullMarked;
