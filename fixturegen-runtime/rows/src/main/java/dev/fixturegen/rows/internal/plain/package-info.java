/** A tester's own SQL: what the schema tells of it, its arguments, and its results. */
@NullMarked
package dev.fixturegen.rows.internal.plain;

import org.jspecify.annotations.NullMarked;
