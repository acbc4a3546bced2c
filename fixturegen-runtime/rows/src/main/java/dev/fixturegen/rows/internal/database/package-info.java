/** Speaks to one server: its names, its types and the statements in which servers differ. */
@NullMarked
package dev.fixturegen.rows.internal.database;

import org.jspecify.annotations.NullMarked;
