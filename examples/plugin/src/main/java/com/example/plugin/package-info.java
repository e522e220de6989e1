/** A plug-in with one part of each kind. */
@NullMarked
package com.example.plugin;

import org.jspecify.annotations.NullMarked;
