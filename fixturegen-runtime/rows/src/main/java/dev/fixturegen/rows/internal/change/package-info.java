/** Finds out what happened to a table's rows between two moments. */
@NullMarked
package dev.fixturegen.rows.internal.change;

import org.jspecify.annotations.NullMarked;
