/** Speaks to one server: its names, its types and the statements in which servers differ. */
@NullMarked
package dev.fixturegen.db.internal.sql;

import org.jspecify.annotations.NullMarked;
