/** Reads and writes whole rows by their keys, for inserting and undoing alike. */
@NullMarked
package dev.fixturegen.rows.internal.store;

import org.jspecify.annotations.NullMarked;
