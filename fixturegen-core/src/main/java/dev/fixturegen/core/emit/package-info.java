/** Turns plans into Java source. */
@NullMarked
package dev.fixturegen.core.emit;

import org.jspecify.annotations.NullMarked;
